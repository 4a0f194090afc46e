package org.kaocheng.canon;

import java.util.List;
import org.kaocheng.geometry.Direction;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;

/**
 * One of the twenty-eight lodges, with the place of its first star in 1684 (表 14.2a).
 *
 * <p>Kanripo does not transcribe that table. The figures are those that the
 * Chinese-Ancient-Calendar project (lzfcc) gives for the 甲子元 system, laid off from the start of 斗
 * that 表 14.2a quotes.
 *
 * @param longitude from the winter solstice
 */
public record Lodge(Text name, Angle longitude, Angle latitude) {
  /** 康熙二十三年甲子. */
  public static final int EPOCH = 1684;

  /** A longitude that equals a lodge's start is in that lodge, though it be held a hair short. */
  private static final Angle SLACK = new Angle(1e-9);

  /** In order of longitude, which puts 參 before 觜. */
  public static final List<Lodge> ALL =
      List.of(
          south("斗", "Dipper", 5, 50, 3, 50),
          north("牛", "Ox", 29, 37, 4, 41),
          north("女", "Girl", 37, 23, 8, 10),
          north("虛", "Emptiness", 49, 1, 8, 42),
          north("危", "Rooftop", 59, 0, 10, 42),
          north("室", "House", 79, 7, 19, 26),
          north("壁", "Wall", 94, 48, 12, 35),
          north("奎", "Legs", 107, 54, 15, 58),
          north("婁", "Bond", 119, 33, 8, 29),
          north("胃", "Stomach", 132, 33, 11, 16),
          north("昴", "Mane", 144, 48, 4, 10),
          south("畢", "Net", 154, 3, 2, 37),
          south("參", "Triad", 168, 1, 23, 38),
          south("觜", "Beak", 169, 22, 13, 26),
          south("井", "Well", 180, 55, 0, 53),
          south("鬼", "Ghost", 211, 20, 0, 48),
          south("柳", "Willow", 215, 56, 12, 27),
          south("星", "Stars", 232, 56, 22, 24),
          south("張", "Spread", 241, 19, 26, 12),
          south("翼", "Wings", 259, 23, 22, 41),
          south("軫", "Chariot", 276, 23, 14, 25),
          south("角", "Horn", 289, 26, 1, 59),
          north("亢", "Neck", 300, 3, 2, 58),
          north("氐", "Root", 310, 41, 0, 26),
          south("房", "Room", 328, 31, 5, 23),
          south("心", "Heart", 333, 21, 3, 55),
          south("尾", "Tail", 340, 54, 15, 0),
          south("箕", "Basket", 356, 50, 6, 56));

  /**
   * The index of the start that a place has last passed. Lodges can change their order on the
   * equator, so every start is tried.
   */
  public static int lastPassed(List<Angle> starts, Angle place) {
    Angle ahead = place.plus(SLACK);
    int found = 0;
    for (int i = 1; i < starts.size(); i++) {
      if (ahead
          .minus(starts.get(found))
          .normalized()
          .exceeds(ahead.minus(starts.get(i)).normalized())) {
        found = i;
      }
    }
    return found;
  }

  private static Lodge north(
      String zh, String en, int degrees, int minutes, int up, int upMinutes) {
    return new Lodge(new Text(zh, en), Angle.of(degrees, minutes), Angle.of(up, upMinutes));
  }

  private static Lodge south(
      String zh, String en, int degrees, int minutes, int down, int downMinutes) {
    return north(zh, en, degrees, minutes, -down, -downMinutes);
  }

  /** Where the lodge starts on the ecliptic, once precession has carried the stars so far east. */
  public Angle onEcliptic(Angle precession) {
    return longitude.plus(precession).normalized();
  }

  /** Where it starts on the equator, also from the winter solstice (上編 16.16a–18a). */
  public Angle onEquator(Angle precession, Ecliptic ecliptic) {
    Direction star = Direction.of(onEcliptic(precession).minus(Angle.QUADRANT), latitude);
    return star.rotated(Direction.X, ecliptic.obliquity())
        .longitude()
        .plus(Angle.QUADRANT)
        .normalized();
  }
}
