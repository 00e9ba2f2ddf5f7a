package stromvkg.launcher.inertia;

import picocli.CommandLine.Command;

@Command(name = "inertia")
public final class InertiaCommand {}
