// Calls the server's API.
import { language, t } from "./texts.js";

/** What the server would not do, or a change that the page itself refuses. */
export class Refusal extends Error {
  constructor(problems, status = 0) {
    super(problems[0]?.message);
    this.problems = problems;
    this.status = status;
  }

  static of(message) {
    return new Refusal([{ where: "", message }]);
  }
}

export const address = (path) => `api/v1${path}`;

/** A body is a file, a YAML text, or anything else as JSON. */
export async function call(method, path, body, version) {
  const isText = typeof body === "string";
  const headers = { "Accept-Language": language };
  if (version) headers["If-Match"] = `"${version}"`;
  if (body !== undefined) headers["Content-Type"] = body instanceof Blob ? "application/octet-stream" : isText ? "application/yaml" : "application/json";
  let response;
  let answer;
  try {
    response = await fetch(address(path), { method, headers, body: body instanceof Blob || isText ? body : JSON.stringify(body) });
    answer = await response.json();
  } catch {
    throw Refusal.of(t("room.no-server"));
  }
  if (!response.ok) throw new Refusal(answer.problems, response.status);
  return answer;
}

export const get = (path) => call("GET", path);
