// Goes between a grid's metres and degrees, by interpolating among the nine places that the server gives.

const weights = (u) => [(u * (u - 1)) / 2, 1 - u * u, (u * (u + 1)) / 2];

export function converter({ west, south, east, north, places }) {
  const centre = [(west + east) / 2, (south + north) / 2];
  // A grid may lie across the 180th meridian.
  const middle = places[4].longitude_deg;
  const unwrapped = (longitude) => longitude - 360 * Math.round((longitude - middle) / 360);

  /** From [x, y] to [latitude, longitude]. */
  function toDegrees([x, y]) {
    const across = weights((x - centre[0]) / (east - centre[0]));
    const up = weights((y - centre[1]) / (north - centre[1]));
    const sum = (part) => places.reduce((total, place, i) => total + across[i % 3] * up[Math.floor(i / 3)] * part(place), 0);
    return [sum((place) => place.latitude_deg), sum((place) => unwrapped(place.longitude_deg))];
  }

  /** The inverse, by Newton's method. */
  function toMetres([latitude, longitude]) {
    let [x, y] = centre;
    for (let step = 0; step < 5; step++) {
      const [here, right, above] = [[x, y], [x + 1, y], [x, y + 1]].map(toDegrees);
      const [a, b, c, d] = [right[0] - here[0], above[0] - here[0], right[1] - here[1], above[1] - here[1]];
      const [northward, eastward] = [latitude - here[0], unwrapped(longitude) - here[1]];
      x += (d * northward - b * eastward) / (a * d - b * c);
      y += (a * eastward - c * northward) / (a * d - b * c);
    }
    return [x, y];
  }

  const contains = ([x, y]) => x >= west && x <= east && y >= south && y <= north;
  return { toDegrees, toMetres, contains, corners: [[west, south], [east, south], [east, north], [west, north]].map(toDegrees) };
}
