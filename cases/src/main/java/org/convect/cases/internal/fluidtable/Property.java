package org.convect.cases.internal.fluidtable;

import java.util.Locale;
import java.util.regex.Pattern;
import org.convect.cases.internal.units.Dimension;

/**
 * What a column of a fluid table may hold, and what it may be called. In the patterns a space is
 * any gap or none, and letters have no accents.
 */
enum Property {
  TEMPERATURE(
      Dimension.TEMPERATURE,
      "(abs(olute)? )?temp(erature?|eratura|er)?|tmp|t(?=[ckf]$)|t|温度|온도|температура",
      "θ|ϑ|theta|t (film|sat|f|m|b)"),
  DENSITY(
      Dimension.DENSITY,
      "(mass )?(dens(ity|ite|idad|idade|ita)?|den)|rho( mass)?|ρ|d mass|specific mass|dichte|masse volumique|密度|밀도|плотность",
      "d|p|r|ro|roh"),
  KINEMATIC_VISCOSITY(
      Dimension.DIFFUSIVITY,
      "kin(e|em|ematic|ematische)? (visc(o|os|osity)?|vis|viskositat)|(visc(osity|osite|osidad|osidade)?) (kin(em|ematic)?|cinematique|cinematica)|nu|ν|运动[粘黏]度|動粘度",
      "v|υ|n|ny|kv|kinematic"),
  VISCOSITY(
      Dimension.VISCOSITY,
      "(dyn(amic|amische)? |abs(olute)? )?(visc(o|os|osity|osite|osidad|osidade|osita)?|vis|viskositat)( (dyn(amic|amique)?(?![.·*]s|\\h+s\\b)|dinamica|abs(olute)?))?|mu|μ|eta|η|(动力)?[粘黏]度|점도|вязкость",
      "u|m|n|v|my|miu|dynamic|absolute"),
  CONDUCTIVITY(
      Dimension.CONDUCTIVITY,
      "(th(erm|ermal)? |heat )?(cond(uct|uctivity|uctivite|uctividad|utividade)?)( (thermal|thermique|termica))?|k( th)?|kf|lambda|λ|(wa(e)?rme)?leitfa(e)?higkeit|导热系数|热导率|熱伝導率|열전도율|теплопроводность",
      "κ|kappa|l|lam|lamda|lmbda|tc|tcx"),
  SPECIFIC_HEAT(
      Dimension.SPECIFIC_HEAT,
      "(isobaric )?(sp(ec|ecific)? (heat|ht|thermal)( cap(acity)?)?|(mass )?heat cap(acity)?)( isobaric| (at )?const(ant)? p(ressure)?)?|c p( mass)?|cpf|(spez(ifische)? )?wa(e)?rmekapazita(e)?t|chaleur (specifique|massique)|calor especifico|(定压)?比[热熱]容?|비열|теплоемкость",
      "c|shc"),
  PRANDTL(
      Dimension.NUMBER, "(prandtl('s)?|prandlt|prantl|(n )?pr)( (number|num|no|zahl|#))?|普朗特数", ""),
  /** Stands in for a density, by whose unit it is known. */
  SPECIFIC_VOLUME(Dimension.DENSITY, "", "(sp(ec|ecific)? )?vol(ume)?|v"),
  /** Serves only to tell which way a factor goes. */
  DIFFUSIVITY(Dimension.DIFFUSIVITY, "(th(erm|ermal)? )?diff(usivity)?|alpha|α", "a");

  private final Dimension dimension;
  private final Pattern names;
  private final Pattern symbols;

  /** Declares the names that mean it, and the symbols that mean it only beside its unit. */
  Property(Dimension dimension, String names, String symbols) {
    this.dimension = dimension;
    this.names = pattern(names);
    this.symbols = pattern(symbols);
  }

  private static Pattern pattern(String words) {
    String end = "(?:(?!\\p{L})|(?<=^t)(?=[ckf]$)|(?-i:(?<=\\p{Ll})(?=[LVFG](?!\\p{L}))))";
    return Pattern.compile(
        words.isEmpty() ? "(?!)" : "(?:" + words.replace(" ", "[ ._,(-]*") + ")" + end,
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  Dimension dimension() {
    return dimension;
  }

  Pattern names() {
    return names;
  }

  Pattern symbols() {
    return symbols;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
