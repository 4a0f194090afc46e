package org.kaocheng.browser;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.calculators.Calculators;
import org.kaocheng.calculators.Catalogues;
import org.kaocheng.units.Refusal;
import org.kaocheng.workbench.Workbenches;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Guarded;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.xml.Element;

/** The entry points that TeaVM compiles, one to a script, which takes its name. */
public final class Scripts {
  private Scripts() {}

  /** Starts edition.js, whose entry point the build writes for an edition's own calculators. */
  public static void startOwn(List<Calculator> own, List<Calculator> builtIn) {
    List<Calculator> all = new ArrayList<>();
    for (Calculator calculator : own) {
      all.add(
          new Guarded(
              calculator,
              fault -> new Refusal("依所設之數，無法算出結果。", "The calculation fails on these inputs.")));
    }
    all.addAll(builtIn);
    ReadingPage.start(all);
  }

  /** page.js, for a page that computes nothing. */
  public static final class Page {
    public static void main(String[] args) {
      Element root = HTMLDocument.current().getDocumentElement();
      EveryPage.start(root);
      Landing.show();
      root.setAttribute("data-live", "");
    }
  }

  /** cite.js, which a page loads on first use. Its argument is the text of diagram.css. */
  public static final class Cite {
    public static void main(String[] args) {
      CiteDialog.start(args[0]);
    }
  }

  /** search.js. */
  public static final class Search {
    public static void main(String[] args) {
      SearchPage.start();
    }
  }

  /** sun.js. */
  public static final class Sun {
    public static void main(String[] args) {
      ReadingPage.start(Catalogues.sun());
    }
  }

  /** ellipse.js. */
  public static final class Ellipse {
    public static void main(String[] args) {
      ReadingPage.start(Catalogues.ellipse());
    }
  }

  /** constants.js. */
  public static final class Constants {
    public static void main(String[] args) {
      ReadingPage.start(Catalogues.constants());
    }
  }

  /** eclipses.js. */
  public static final class Eclipses {
    public static void main(String[] args) {
      ReadingPage.start(Catalogues.eclipses());
    }
  }

  /** procedures.js. */
  public static final class Procedures {
    public static void main(String[] args) {
      ReadingPage.start(Catalogues.procedures());
    }
  }

  /** workbench.js. */
  public static final class Workbench {
    public static void main(String[] args) {
      WorkbenchPage.start(Workbenches.all());
    }
  }

  /** all.js, for a page whose calculators no one catalogue holds. */
  public static final class All {
    public static void main(String[] args) {
      ReadingPage.start(Calculators.all());
    }
  }
}
