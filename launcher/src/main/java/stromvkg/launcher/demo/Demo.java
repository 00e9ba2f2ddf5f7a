package stromvkg.launcher.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import stromvkg.embedded.PrivateFiles;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.curtailment.SampleCurtailment;
import stromvkg.launcher.inertia.SampleInertia;
import stromvkg.launcher.play.Agenda;
import stromvkg.launcher.play.Journal;
import stromvkg.launcher.play.MarketScript;
import stromvkg.launcher.play.Stage;
import stromvkg.launcher.up.Platform;

/** Plays the sample market up to its present day. A later start finds that done, or carries on. */
public final class Demo {
    private static final long SEED = 2031;

    private Demo() {}

    public static void play(Platform platform, Consumer<String> progress) throws IOException {
        Path finished = platform.data().root().resolve("demo-played");
        if (!Files.exists(finished)) {
            progress.accept("Playing the generated sample market ...");
            Stage stage = new Stage(platform.address());
            Agenda agenda = new Agenda();
            MarketCase market = SampleMarket.generate(SEED);
            new MarketScript(market).plan(agenda);
            SampleAvailability.plan(market, agenda, SEED);
            SampleApplications.plan(agenda);
            SampleCurtailment.plan(agenda, SEED);
            SampleInertia.plan(agenda, SEED);
            SampleDesk.plan(agenda);
            agenda.run(stage, Journal.in(platform.data().root(), "demo"), SampleMarket.TODAY, progress);
            stage.advanceTo(SampleMarket.TODAY);
            PrivateFiles.write(finished, "");
        }
        platform.declareReady();
    }
}
