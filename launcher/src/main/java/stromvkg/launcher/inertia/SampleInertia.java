package stromvkg.launcher.inertia;

import stromvkg.launcher.play.Agenda;

public final class SampleInertia {
    private SampleInertia() {}

    public static void plan(Agenda agenda, long seed) {}
}
