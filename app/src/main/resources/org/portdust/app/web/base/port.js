// The port that is open, with the types of what the monitors' views read of it.
import { state } from "./state.js";

/** @typedef {{date: string, value?: string, desert_dust?: string}} TypedDay */
/** @typedef {{usual?: string, file?: string, provider?: string, days?: TypedDay[]}} BackgroundKeys */
/**
 * @typedef {object} Scenario Every single value is a text, as it was typed.
 * @property {{id: string, rate_factor?: string}[]} [sources]
 * @property {{pm10?: string | BackgroundKeys}} [background_ug_m3]
 * @property {{url?: string, alert_chance_pct?: string} & Partial<Record<"background" | "file" | "files", string | string[]>>} [observations]
 */
/**
 * @typedef {{stored: {scenario: Scenario, layout: {zone: string} | null, problems: unknown[]},
 *   standing: {now_s: number, forecast: {id: string, port: string} | null}}} Port
 */

export const port = /** @type {Port} */ (/** @type {unknown} */ (state));
