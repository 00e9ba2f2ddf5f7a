package stromvkg.launcher.curtailment;

import picocli.CommandLine.Command;

@Command(name = "curtailment")
public final class CurtailmentCommand {}
