package org.kaocheng.canon;

import org.kaocheng.units.ClockTime;
import org.kaocheng.units.TimeSpan;

/**
 * Sunrise, sunset and the length of the day, in apparent time (下編 1.16a–b).
 *
 * @param lead 卯前酉後分: how long before 卯正 the sun rises; negative if it rises after
 */
public record SunHours(TimeSpan lead) {
  /** 晝夜平分, 48 刻. */
  public static final TimeSpan EQUAL_DAY = new TimeSpan(12);

  private static final ClockTime MAO = new ClockTime(6);
  private static final ClockTime YOU = new ClockTime(18);

  public ClockTime sunrise() {
    return MAO.minus(lead);
  }

  public ClockTime sunset() {
    return YOU.plus(lead);
  }

  public TimeSpan day() {
    return EQUAL_DAY.plus(lead.times(2));
  }
}
