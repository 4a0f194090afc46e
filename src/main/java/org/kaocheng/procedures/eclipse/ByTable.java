package org.kaocheng.procedures.eclipse;

import org.kaocheng.procedures.BetweenColumns;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Moon;
import org.kaocheng.units.Moment;
import org.kaocheng.worksheet.Measure;

/**
 * A 癸卯元 eclipse worked again to its middle, with the moon's first equation from its table, as the
 * book allows (後編 5.33b, 6.87a). Its two solar examples and the Bureau's predictions fit this
 * better than they fit the rule.
 */
final class ByTable {
  private ByTable() {}

  static void work(Rules rules, Lunation lunation) {
    Rules silent = rules.silent();
    EllipticSyzygy byRule = EllipticSyzygy.work(silent, lunation);
    EllipticSyzygy byTable = EllipticSyzygy.work(silent, lunation, BetweenColumns::moonAt);
    Moon moon = byTable.moon();
    rules
        .sheet()
        .step("table-anomaly", "太陰引數", "The Moon's anomaly")
        .at("hou-04:32b")
        .by("A")
        .is(rules.place(), moon.anomaly());
    rules
        .sheet()
        .step("table-eccentricity", "本天心距地數", "The Moon's eccentricity")
        .at("hou-04:32a")
        .by("c′")
        .is(Measure.WHOLE, moon.eccentricity());
    rules
        .sheet()
        .step("first-by-rule", "初均（依法）", "First equation, by the rule")
        .at("hou-04:21b")
        .by("以 A、c′ 解三角形", "from the triangles for A and c′")
        .is(rules.added(), Moon.at(Epoch.GUIMAO, moon.sun().moment()).firstEquation());
    rules
        .sheet()
        .step("first-by-table", "初均（依表）", "First equation, by the table")
        .at("hou-04:33a")
        .by("在 c′ 前後兩段之間比例，不捨入", "by proportion between the columns either side of c′, unrounded")
        .is(rules.added(), moon.firstEquation());
    rules.clock(
        rules
            .step("table-syzygy", "實望用時", "True opposition, apparent time at Beijing", "35a", "10a")
            .by("t₁，用此初均重算", "t₁, worked again with that equation"),
        byTable.apparent());
    Moment middle =
        rules.clock(
            rules
                .result(
                    "table-middle",
                    rules.kind().either("食甚時刻", "食甚用時"),
                    rules.kind().either("Greatest eclipse", "Middle, before parallax"),
                    "38a",
                    "12a")
                .by("T，自此 t₁ 重算", "T, worked again from that t₁"),
            byTable.passage(silent).middle());
    rules
        .result("table-shift", "比依法所得", "Change from the time by the rule", "38a", "12a")
        .by("依表之 T − 依法之 T", "T by the table − T by the rule")
        .is(rules.addedSpan(), middle.since(byRule.passage(silent).middle()));
  }
}
