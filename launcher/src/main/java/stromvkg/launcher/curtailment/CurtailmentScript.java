package stromvkg.launcher.curtailment;

import java.nio.file.Path;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.play.Script;

public final class CurtailmentScript {
    private CurtailmentScript() {}

    public static Script read(Path folder, Terminal terminal) {
        return java.util.Optional.<Script>empty().orElseThrow();
    }
}
