package org.portdust.meteo.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.portdust.meteo.station.Quantity;

/**
 * What a table's column can hold, and the words by which a heading tells it, in English, Spanish,
 * Catalan and Galician.
 */
enum Role {
  SIGMA_THETA(
      Quantity.SIGMA_THETA,
      "(?=.* sigma ?(theta|teta) )|(?=.* ("
          + Words.DIRECTION
          + ") )(?=.* ("
          + Words.SPREAD
          + ") )"),
  USTAR(Quantity.USTAR, "(?=.* (u ?star|friction|friccion?) )"),
  OBUKHOV(Quantity.OBUKHOV, "(?=.* obukhov )"),
  MIXING_HEIGHT(
      Quantity.MIXING_HEIGHT, "(?=.* (mixing|mezcla|mescla|mestura|boundary layer|blh|pblh|zi) )"),
  STABILITY(
      Quantity.STABILITY,
      "(?=.* (stability|e?stabilida\\w+|estabilitat|pasquill) )|(?= (class|clase) $)"),
  DIRECTION(
      Quantity.DIRECTION,
      Words.NOT_MEAN_WIND
          + "(?!.* (to|towards|hacia|propagacion?) )((?=.* ("
          + Words.DIRECTION
          + ") )|(?=.* ("
          + Words.WIND
          + ") )(?=.* (from|deg\\w*|grados|graus|graos) ))"),
  GUST(
      Quantity.GUST,
      Words.NOT_WIND
          + "(?!.* ("
          + Words.DIRECTION
          + "|hora|time|tmx) )((?=.* ("
          + Words.GUST
          + ") )|(?=.* ("
          + Words.SPEED
          + "|"
          + Words.WIND
          + ") )(?=.* ("
          + Words.HIGHEST
          + ") ))"),
  EAST(
      Quantity.SPEED,
      Words.NOT_MEAN_WIND
          + "((?=.* (u|ux|uwnd|ugrd|eastward|zonal) )(?!.* (wvt|"
          + Words.SPEED
          + ") ))"),
  NORTH(
      Quantity.SPEED,
      Words.NOT_MEAN_WIND
          + "((?=.* (v|uy|vwnd|vgrd|northward|meridional) )(?!.* (volts?|batt\\w*|bateria|"
          + Words.SPEED
          + ") ))"),
  SPEED(
      Quantity.SPEED,
      Words.NOT_MEAN_WIND
          + "((?=.* ("
          + Words.SPEED
          + ") )|(?= ("
          + Words.WIND
          + ") (\\d+ m )?(med\\w+ |mitja |mean |avg )?(m ?s|km ?h|kn\\w*|kts?|nudos|mph|$)))"),
  TEMPERATURE(
      Quantity.TEMPERATURE,
      "(?!.* ("
          + Words.HIGHEST
          + "|"
          + Words.LOWEST
          + "|dew|rocio|soil|suelo|solo|agua|water|sea|mar|panel|in|apparent|sensacion) )(?=.* (temp\\w*|air t[cf]?|ta|t 2 m|tmp[cf]) )"),
  CLOUD(
      Quantity.CLOUD,
      "(?!.* (low|mid|high|base) )(?=.* (cloud\\w*|nubosidad|nuvolositat|nebulosidade|nubes) )"),
  SOLAR(
      Quantity.SOLAR,
      "(?!.* ("
          + Words.HIGHEST
          + "|uv|direct\\w*|diffuse|difusa|energy|net|neta) )(?=.* (solar|shortwave|radiacion?|radiation|irradia\\w+|ghi|slr) )"),
  RAIN(
      Quantity.RAIN,
      "(?!.* ("
          + Words.HIGHEST
          + "|probab\\w+|rate|intensi\\w+) )(?=.* (rain\\w*|precip\\w*|prec|lluvia|pluja|chuvia|choiva|ppt) )"),
  STATION(
      null,
      "(?= (codi |codigo |id |nom |nombre )?(de )?(station|estacion?|idema|stn|location(?= id))( id| code| name)? $)"),
  YEAR(null, "(?= (year|yr|yyyy|ano|anio|anyo|any) $)"),
  MONTH(null, "(?= (month|mo|mon|mes) $)"),
  DAY(null, "(?= (day|dy|dia) $)"),
  DAY_OF_YEAR(null, "(?= (doy|day of year|julian\\w*( day)?|dia juli\\w+) $)"),
  MINUTE(null, "(?= (minutes?|minutos?|minut|min|mn) $)"),
  TIME(
      null,
      "(?=.* (date\\w*|fecha\\w*|data|timestamp|time stamp|instante?|valid|fint|ts|start|end|inicio|fin|marca (de tiempo|temporal)|dia (y |i |e )?hora) )(?!.* ("
          + Words.HIGHEST
          + "|"
          + Words.GUST
          + ") )"),
  HOUR(
      null,
      "(?= (local |utc )?(time|hour|hora|hr|hh|hhmm|tiempo|temps) )(?!.* ("
          + Words.HIGHEST
          + "|"
          + Words.LOWEST
          + "|"
          + Words.GUST
          + "|zone) )");

  /** Words that several roles share. */
  private static final class Words {
    static final String WIND = "wind|viento|vent|vento";
    static final String SPEED =
        "speed|spd|windspeed|wspd|ws|wsp|vel|veloc\\w*|velmedia|velviento|vv|vvm|ff|sknt|sped|intensi\\w+ (del? |do )?vi?ento?|modulo";
    static final String DIRECTION =
        "dir|direc\\w*|winddir\\w*|wdir|wd|dv|dvm|dd|drct|rumbo|proced\\w*";
    static final String GUST =
        "gusts?|windgusts?|rachas?|rafagas?|ratxa|ratxes|refachos?|rafega|vmax|vvx|dvvx|dmax";
    static final String HIGHEST = "max\\w*|hi|high|peak|pico";
    static final String LOWEST = "min|minim\\w*|low";
    static final String SPREAD = "sd|std|stdev|stddev|sigma|desv\\w*|deviation";
    static final String NOT_WIND =
        "(?!.* (waves?|swell|oleaje|olas?|mar de|onatge|corrientes?|corrent|currents?|chill|run|recorrido|samp|flag|qc|quality|calidad|estado|vertical|sound|radiation|radiacion) )";
    static final String NOT_MEAN_WIND =
        NOT_WIND + "(?!.* (" + GUST + "|" + HIGHEST + "|" + SPREAD + "|minim\\w*|(?<!\\d )min) )";
  }

  private final @Nullable Quantity quantity;
  private final Pattern words;

  Role(@Nullable Quantity quantity, String words) {
    this.quantity = quantity;
    this.words = Pattern.compile(words);
  }

  /** The first role that a heading's words fit. */
  static Optional<Role> of(String words) {
    return Arrays.stream(values())
        .filter(role -> role.words.matcher(words).lookingAt())
        .findFirst();
  }

  /** What the column measures, if it is a measurement. */
  Optional<Quantity> quantity() {
    return Optional.ofNullable(quantity);
  }

  /** Its key under {@code weather.columns}. */
  String key() {
    return switch (this) {
      case EAST -> "u";
      case NORTH -> "v";
      default -> quantity != null ? quantity.column() : name().toLowerCase(Locale.ROOT);
    };
  }
}
