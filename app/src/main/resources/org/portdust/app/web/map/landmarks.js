// Some ports to find one's way by on a map with no tiles: name, latitude, longitude and time zone. The positions are
// rough, to a few kilometres, and serve only as the centre of a new grid.
const MADRID = "Europe/Madrid";
const MEXICO = "America/Mexico_City";

export const LANDMARKS = [
  ["A Coruña", 43.36, -8.39, MADRID],
  ["Ferrol", 43.47, -8.25, MADRID],
  ["Vigo", 42.24, -8.73, MADRID],
  ["Gijón", 43.56, -5.70, MADRID],
  ["Avilés", 43.58, -5.92, MADRID],
  ["Santander", 43.44, -3.82, MADRID],
  ["Bilbao", 43.35, -3.06, MADRID],
  ["Pasaia", 43.32, -1.92, MADRID],
  ["Barcelona", 41.34, 2.16, MADRID],
  ["Tarragona", 41.10, 1.22, MADRID],
  ["Castellón", 39.96, 0.02, MADRID],
  ["Valencia", 39.44, -0.32, MADRID],
  ["Alicante", 38.33, -0.49, MADRID],
  ["Cartagena", 37.58, -0.97, MADRID],
  ["Almería", 36.83, -2.47, MADRID],
  ["Málaga", 36.71, -4.42, MADRID],
  ["Algeciras", 36.14, -5.43, MADRID],
  ["Cádiz", 36.53, -6.27, MADRID],
  ["Huelva", 37.20, -6.94, MADRID],
  ["Palma", 39.56, 2.63, MADRID],
  ["Las Palmas", 28.14, -15.42, "Atlantic/Canary"],
  ["Sines", 37.94, -8.86, "Europe/Lisbon"],
  ["Lisboa", 38.70, -9.16, "Europe/Lisbon"],
  ["Leixões", 41.19, -8.70, "Europe/Lisbon"],
  ["Veracruz", 19.21, -96.13, MEXICO],
  ["Manzanillo", 19.07, -104.30, MEXICO],
  ["Lázaro Cárdenas", 17.94, -102.17, MEXICO],
];
