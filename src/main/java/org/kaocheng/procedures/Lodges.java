package org.kaocheng.procedures;

import static org.kaocheng.procedures.Measures.ARC;
import static org.kaocheng.procedures.Measures.DAYS;
import static org.kaocheng.procedures.Measures.PLACE;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.canon.Lodge;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Cycles;
import org.kaocheng.units.Day;
import org.kaocheng.units.Text;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/**
 * 本年黃道宿鈐: where the twenty-eight lodges start in one year (下編 1.10a, 後編 4.8b).
 *
 * <p>The 後編 speaks of a list for its own epoch but prints none, so we carry that of 1684 forward by
 * the same precession.
 *
 * @param sinceEpoch the precession since the system's own epoch
 */
public record Lodges(Epoch epoch, Angle sinceEpoch) {
  /** 歲差, in a year. */
  public static final Angle PRECESSION = Angle.ofSeconds(51);

  /** 宿法. */
  public static final int COUNT = 28;

  /** The place of 角 in {@link Lodge#ALL}, which starts at the winter solstice. */
  private static final int HORN = 21;

  /** The lodges of the year in which a day falls. Records the step {@code precession-in-years}. */
  public static Lodges work(Worksheet sheet, Epoch epoch, Day day, String folio) {
    int years = SolarYear.containing(epoch, day) - epoch.constants().epochYear();
    return new Lodges(
        epoch,
        sheet
            .step("precession-in-years", "積年之歲差", "Precession since the epoch")
            .at(folio)
            .by("ψ = n × 51″")
            .is(ARC, PRECESSION.times(years)));
  }

  /** 值宿: the lodge that governs the year's first day (下編 1.7b–8a, 後編 4.6a–b). */
  public static Lodge governing(Worksheet sheet, SolarYear year) {
    Epoch epoch = year.epoch();
    TimeSpan total =
        sheet
            .step("lodge-total", "通積宿", "Total for the lodges")
            .at(epoch.either("xia-01:7b", "hou-04:6a"))
            .by("X = 中積分 + 宿應", "X = days from the epoch + lodge epoch value")
            .is(DAYS, year.sinceEpoch().plus(TimeSpan.ofDays(epoch.constants().mansion())));
    String folio = epoch.either("xia-01:8a", "hou-04:6b");
    TimeSpan days =
        sheet
            .step("lodge-days", "值宿日分", "Days in the cycle of lodges")
            .at(folio)
            .by("(X + 1) mod 28")
            .is(DAYS, TimeSpan.ofDays(Cycles.mod(total.days() + 1, COUNT)));
    return governing(sheet, (int) days.days(), folio);
  }

  /** Records the step {@code governing-lodge}, for so many whole days after one that 角 governs. */
  public static Lodge governing(Worksheet sheet, int days, String folio) {
    Lodge lodge = fromHorn(days);
    sheet
        .result("governing-lodge", "值宿", "Governing lodge")
        .at(folio)
        .by("自角宿起初日", "whole days, counting the Horn 角 as 0")
        .is(Measure.WHOLE.named(name(lodge)), (double) days);
    return lodge;
  }

  /** The lodge so many places after 角, in the order of the canon's stars, with 參 before 觜. */
  public static Lodge fromHorn(int places) {
    return Lodge.ALL.get((HORN + places) % COUNT);
  }

  /** How many places after 角 a lodge stands. */
  public static int afterHorn(Lodge lodge) {
    return (Lodge.ALL.indexOf(lodge) + COUNT - HORN) % COUNT;
  }

  /** A lodge's name as a worksheet shows it. */
  public static Text name(Lodge lodge) {
    Text name = lodge.name();
    return new Text(name.zh() + "宿", name.en() + " " + name.zh());
  }

  /** Where a lodge starts in this year, from the winter solstice. */
  public Angle start(Lodge lodge) {
    return lodge.onEcliptic(
        PRECESSION.times(epoch.constants().epochYear() - Lodge.EPOCH).plus(sinceEpoch));
  }

  /** The lodge whose start a longitude has last passed. */
  public Lodge containing(Angle longitude) {
    List<Angle> starts = new ArrayList<>();
    for (Lodge lodge : Lodge.ALL) {
      starts.add(start(lodge));
    }
    return Lodge.ALL.get(Lodge.lastPassed(starts, longitude));
  }

  /**
   * 宿度. Records the lodge's start as the step {@code name-start}, and the degree within it as
   * {@code name}; both show the lodge's name beside their figure.
   *
   * @param term what the rule calls its result, such as 月孛宿度
   */
  public Angle degree(Worksheet sheet, String name, Text term, String folio, Angle longitude) {
    Lodge lodge = containing(longitude);
    Angle start =
        sheet
            .step(name + "-start", "本年黃道宿鈐", "Start of the lodge in this year")
            .at(folio)
            .by("曆元宿鈐 + ψ，取足減者", "its start at the epoch + ψ; the last that has been passed")
            .is(PLACE.named(name(lodge)), start(lodge));
    return sheet
        .result(name, term.zh(), term.en())
        .at(folio)
        .by("經度 − 宿鈐", "the longitude − that start")
        .is(ARC.named(name(lodge)), longitude.minus(start).signed());
  }
}
