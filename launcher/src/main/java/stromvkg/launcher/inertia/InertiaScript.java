package stromvkg.launcher.inertia;

import java.nio.file.Path;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.play.Script;

public final class InertiaScript {
    private InertiaScript() {}

    public static Script read(Path folder, Terminal terminal) {
        return java.util.Optional.<Script>empty().orElseThrow();
    }
}
