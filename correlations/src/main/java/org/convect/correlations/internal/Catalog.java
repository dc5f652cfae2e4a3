package org.convect.correlations.internal;

import java.util.List;
import org.convect.correlations.internal.bank.GaddisGnielinski;
import org.convect.correlations.internal.bank.GnielinskiBank;
import org.convect.correlations.internal.bank.Grimison;
import org.convect.correlations.internal.bank.ZukauskasBank;
import org.convect.correlations.internal.bed.BedColburn;
import org.convect.correlations.internal.bed.Ergun;
import org.convect.correlations.internal.bed.WakaoKaguei;
import org.convect.correlations.internal.body.ChurchillBernstein;
import org.convect.correlations.internal.body.CylinderDrag;
import org.convect.correlations.internal.body.Hilpert;
import org.convect.correlations.internal.body.Jakob;
import org.convect.correlations.internal.body.Morrison;
import org.convect.correlations.internal.body.RanzMarshall;
import org.convect.correlations.internal.body.Whitaker;
import org.convect.correlations.internal.body.Zukauskas;
import org.convect.correlations.internal.coil.LaminarCoilFriction;
import org.convect.correlations.internal.coil.ManlapazChurchill;
import org.convect.correlations.internal.coil.MishraGupta;
import org.convect.correlations.internal.coil.Schmidt;
import org.convect.correlations.internal.conduit.BaehrStephan;
import org.convect.correlations.internal.conduit.Colebrook;
import org.convect.correlations.internal.conduit.DittusBoelter;
import org.convect.correlations.internal.conduit.Gnielinski;
import org.convect.correlations.internal.conduit.GnielinskiLaminar;
import org.convect.correlations.internal.conduit.Hausen;
import org.convect.correlations.internal.conduit.LaminarDeveloped;
import org.convect.correlations.internal.conduit.LaminarFriction;
import org.convect.correlations.internal.conduit.MuzychkaYovanovich;
import org.convect.correlations.internal.conduit.Petukhov;
import org.convect.correlations.internal.conduit.PipeNaturalPart;
import org.convect.correlations.internal.conduit.RoughTube;
import org.convect.correlations.internal.conduit.SebanShimazaki;
import org.convect.correlations.internal.conduit.SiederTate;
import org.convect.correlations.internal.conduit.SiederTateLaminar;
import org.convect.correlations.internal.conduit.Skupinski;
import org.convect.correlations.internal.fin.BarCohenRohsenow;
import org.convect.correlations.internal.fin.BriggsYoung;
import org.convect.correlations.internal.fin.EsduHighFin;
import org.convect.correlations.internal.fin.Ganguli;
import org.convect.correlations.internal.fin.WangChiChang;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.HeatFormula;
import org.convect.correlations.internal.insert.Carnavos;
import org.convect.correlations.internal.insert.Garcia;
import org.convect.correlations.internal.insert.ManglikBergles;
import org.convect.correlations.internal.insert.TapeFriction;
import org.convect.correlations.internal.insert.Webb;
import org.convect.correlations.internal.jet.RoundJet;
import org.convect.correlations.internal.jet.RoundJetArray;
import org.convect.correlations.internal.jet.SlotJet;
import org.convect.correlations.internal.jet.SlotJetArray;
import org.convect.correlations.internal.natural.ChurchillChu;
import org.convect.correlations.internal.natural.ChurchillChuLaminar;
import org.convect.correlations.internal.natural.ChurchillSphere;
import org.convect.correlations.internal.natural.McAdams;
import org.convect.correlations.internal.natural.Morgan;
import org.convect.correlations.internal.natural.RaithbyChurchill;
import org.convect.correlations.internal.natural.RaithbyHollands;
import org.convect.correlations.internal.natural.SlenderCylinder;
import org.convect.correlations.internal.natural.VdiStable;
import org.convect.correlations.internal.natural.Yuge;
import org.convect.correlations.internal.plate.Analogy;
import org.convect.correlations.internal.plate.ChurchillOzoe;
import org.convect.correlations.internal.plate.Lienhard;
import org.convect.correlations.internal.plate.PlateFriction;
import org.convect.correlations.internal.plate.PlateLaminar;
import org.convect.correlations.internal.plate.PlateLiquidMetal;
import org.convect.correlations.internal.plate.PlateMixed;
import org.convect.correlations.internal.plate.PlateMixedOzoe;
import org.convect.correlations.internal.plate.PlateRough;
import org.convect.correlations.internal.plate.PlateTurbulent;
import org.convect.correlations.internal.plate.Pohlhausen;
import org.convect.correlations.internal.supercritical.Jackson;
import org.convect.correlations.internal.supercritical.Mokry;

/** Every formula of Convect's own, by geometry. */
public final class Catalog {
  private static final List<HeatFormula> HEAT = createHeat();

  private Catalog() {}

  /** Returns the formulas for the Nusselt number; the same objects on every call. */
  public static List<HeatFormula> heat() {
    return HEAT;
  }

  private static List<HeatFormula> createHeat() {
    return List.of(
        new PlateLaminar(),
        new PlateMixed(),
        new PlateTurbulent(),
        new ChurchillOzoe(),
        new PlateMixedOzoe(),
        new PlateLiquidMetal(),
        new PlateRough(),
        new Lienhard(),
        new Pohlhausen(),
        Analogy.reynolds(),
        Analogy.colburn(),
        new ChurchillBernstein(),
        new Hilpert(),
        new Jakob(),
        new Zukauskas(),
        new Whitaker(),
        new RanzMarshall(),
        new RoundJet(),
        new RoundJetArray(),
        new SlotJet(),
        new SlotJetArray(),
        new ZukauskasBank(),
        new Grimison(),
        new GnielinskiBank(),
        new EsduHighFin(),
        new BriggsYoung(),
        new Ganguli(),
        new WangChiChang(),
        new BedColburn(),
        new WakaoKaguei(),
        new LaminarDeveloped(),
        new Hausen(),
        new BaehrStephan(),
        new SiederTateLaminar(),
        new GnielinskiLaminar(),
        new MuzychkaYovanovich(),
        new Gnielinski(),
        new DittusBoelter(),
        new SiederTate(),
        RoughTube.dippreySabersky(),
        RoughTube.bhattiShah(),
        new Skupinski(),
        new SebanShimazaki(),
        new Jackson(),
        new Mokry(),
        new ManlapazChurchill(),
        new Schmidt(),
        new ManglikBergles(),
        new Garcia(),
        new Webb(),
        new Carnavos(),
        new ChurchillChu(),
        new ChurchillChuLaminar(),
        new McAdams(),
        new RaithbyHollands(),
        new VdiStable(),
        new RaithbyChurchill(),
        new Morgan(),
        new SlenderCylinder(),
        new ChurchillSphere(),
        new Yuge(),
        new BarCohenRohsenow());
  }

  /** Returns the formulas for friction, drag and pressure drop. */
  public static List<Formula> resistances() {
    return List.of(
        new PlateFriction(),
        new CylinderDrag(),
        new Morrison(),
        new GaddisGnielinski(),
        new EsduHighFin.Loss(),
        new WangChiChang.Loss(),
        new Ergun(),
        new LaminarFriction(),
        new Colebrook(),
        new Petukhov(),
        new LaminarCoilFriction(),
        new MishraGupta(),
        new TapeFriction(),
        new Garcia.Friction(),
        new Webb.Friction(),
        new Carnavos.Friction());
  }

  /** Returns the formulas that only auto uses, which cannot be chosen by id. */
  public static List<Formula> partsOfAuto() {
    return List.of(new PipeNaturalPart());
  }
}
