import type ts from 'typescript';
import { meaningsIn, type Meaning } from '../project/origins';
import { isTest, OUTSIDE, type Project } from '../project/project';
import { memoized } from '../support';
import { reachIn, type Reach } from './reach';

/** The application, with the means to ask what its names stand for. */
export interface Context extends Project {
  meaningOf(node: ts.Node): Meaning;
  reachOf(node: ts.Node): Reach;
  /** Why a pipe, a call or a module in the file must be left as it is. */
  lockOnSetUp(source: ts.SourceFile): string | undefined;
}

/** @param reachesOut The set-up that serves the given files may be edited, though it lies outside the given paths. */
export function contextOf(project: Project, reachesOut = false): Context {
  const meaningOf = memoized(meaningsIn(project.checker));
  const loadedWith = memoized(project.loadedWith);
  const given = project.sources.filter(
    (source) => !project.lockOn(source) && /class-validator|classvalid/.test(source.text),
  );
  function lockOnSetUp(source: ts.SourceFile): string | undefined {
    const lock = project.lockOn(source);
    const serves =
      reachesOut && lock === OUTSIDE && !isTest(source) && given.some((file) => loadedWith(source).has(file));
    return serves ? undefined : lock;
  }
  return { ...project, loadedWith, meaningOf, reachOf: reachIn(meaningOf), lockOnSetUp };
}
