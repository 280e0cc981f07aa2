import type ts from 'typescript';
import { meaningsIn, type Meaning } from '../project/origins';
import type { Project } from '../project/project';
import { memoized } from '../support';
import { reachIn, type Reach } from './reach';

/** The application, with the means to ask what its names stand for. */
export interface Context extends Project {
  meaningOf(node: ts.Node): Meaning;
  reachOf(node: ts.Node): Reach;
}

export function contextOf(project: Project): Context {
  const meaningOf = memoized(meaningsIn(project.checker));
  return { ...project, meaningOf, reachOf: reachIn(meaningOf) };
}
