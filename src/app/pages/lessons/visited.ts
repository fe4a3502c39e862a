import * as v from 'valibot';
import { create } from 'zustand';
import { withStorage } from '../../ui/kept.ts';

const STORAGE_KEY = 'eigenchase-visited-stops';
const KEYS = v.array(v.string());

export const keyOf = (lesson: string, stop: string): string => `${lesson}/${stop}`;

const stored = (): string[] =>
  withStorage(() => v.parse(KEYS, JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '[]'))) ?? [];

/** The keys of the stops that have been opened in this browser. */
export const useVisited = create(() => ({ keys: stored() }));

function keep(keys: string[]): void {
  useVisited.setState({ keys });
  withStorage(() => localStorage.setItem(STORAGE_KEY, JSON.stringify(keys)));
}

/** Another tab may have added to what is stored. */
export const markVisited = (lesson: string, stop: string): void =>
  keep([...new Set([...stored(), ...useVisited.getState().keys, keyOf(lesson, stop)])]);

export const forgetVisits = (): void => keep([]);
