package stromvkg.launcher.read;

import picocli.CommandLine.Option;

/** The options that settle what a meter file leaves open. */
public final class MeterOptions extends TableOptions {
    @Option(names = "--consumption-positive", description = "Positive values are drawn from the grid, not fed in.")
    private boolean consumptionPositive;

    @Override
    boolean isConsumptionPositive() {
        return consumptionPositive;
    }
}
