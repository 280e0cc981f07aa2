import { declarationsOf } from '../../decide/inheritance';
import { isTest } from '../../project/project';
import { groupBy } from '../../support';
import type { Plan } from '../decide';
import { announcedByReading } from './by-reading';
import { announcedByTrial } from './by-trial';
import type { Announcement } from './change';
import { announcedForClass, announcedForPartials } from './classes';
import { announcedForParameters } from './parameters';
import { trialsOf } from './trial';

/** All that is treated otherwise once the plan is carried out. A class in two applications is judged under both. */
export function announcementsOf(plan: Plan): Announcement[] {
  const { context, lineage, families, rewrites, setUps, setUpsFor } = plan;
  const served = setUps.flatMap(({ node, state }) =>
    node && state !== 'present' ? [...context.loadedWith(node.getSourceFile())] : [],
  );
  const all = [
    ...rewrites.flatMap((rewrite) =>
      setUpsFor(rewrite.field.node).flatMap((setUp) => [
        ...trialsOf(rewrite, setUp, context).flatMap((trial) => announcedByTrial(rewrite, setUp, trial)),
        ...announcedByReading(rewrite, setUp, lineage, context),
      ]),
    ),
    ...announcedForPartials(plan),
    ...families.flatMap(({ shapes, dtos }) =>
      dtos.flatMap((dto) => {
        const users = shapes.filter((shape) => dto.fields.some((field) => declarationsOf(shape).includes(field)));
        const ruled = (name: string): boolean =>
          users.every(
            (shape) =>
              declarationsOf(shape).every((field) => field.name !== name) ||
              declarationsOf(shape).some((field) => field.name === name && field.validatedBy),
          );
        return setUpsFor(dto.node).flatMap((setUp) => announcedForClass(dto, setUp, ruled));
      }),
    ),
    ...announcedForParameters(new Set(served.filter((source) => !isTest(source))), context),
  ];
  const distinct = groupBy(all, ({ cause, node, label, effect }) =>
    [cause, node.getSourceFile().fileName, label, effect].join(),
  );
  return [...distinct.values()].map(([first]) => first!);
}
