// The port that is open, with the types of what the checked scripts read of it.
import { state } from "./state.js";

/** @typedef {{date: string, value?: string, desert_dust?: string}} TypedDay */
/** @typedef {{usual?: string, file?: string, provider?: string, days?: TypedDay[]}} BackgroundKeys */
/**
 * @typedef {object} Scenario Every single value is a text, as it was typed.
 * @property {{id: string, rate_factor?: string}[]} [sources]
 * @property {{pm10?: string | BackgroundKeys}} [background_ug_m3]
 * @property {{url?: string, alert_chance_pct?: string} & Partial<Record<"background" | "file" | "files", string | string[]>>} [observations]
 * @property {{confidence_pct?: string}} [plan]
 */
/**
 * @typedef {Record<"id" | "port" | "kind" | "trigger" | "state" | "version", string>
 *   & {asked_s: number, result: {status: string, end_s: number} | null}} Run
 * @typedef {{now_s: number, version: string, forecast: Run | null, edited: boolean, past: boolean, pending: {run: Run}[],
 *   plans: {newest: Run | null, adopted: Run | null, changed_s: number | null}}} Standing
 */
/**
 * @typedef {{stored: {scenario: Scenario, layout: {zone: string} | null, problems: unknown[]},
 *   standing: Standing}} Port
 */

export const port = /** @type {Port} */ (/** @type {unknown} */ (state));
