package stromvkg.platform.portal.block;

import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.Visit;

/** Work that goes on in the background. The page is fetched again every two seconds, and shown anew once it has no bar. */
public record ProgressBar(String key, long done, long total) implements Block {
    /** For work of unknown length. */
    public static ProgressBar waiting(String key) {
        return new ProgressBar(key, 0, 0);
    }

    @Override
    public Html render(Visit visit) {
        return visit.render("block/progress", this);
    }
}
