package stromvkg.launcher.curtailment;

import stromvkg.launcher.play.Agenda;

public final class SampleCurtailment {
    private SampleCurtailment() {}

    public static void plan(Agenda agenda, long seed) {}
}
