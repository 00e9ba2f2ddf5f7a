package stromvkg.launcher.play;

import java.time.Instant;
import java.util.function.Consumer;
import stromvkg.rules.market.Market;

/** A case of any kind, ready to be played. */
public interface Script {
    /** The market that the platform must run. */
    Market market();

    void plan(Agenda agenda);

    /** Reads the result from the services' projections. */
    Outcome report(Stage stage);

    /** Plays the whole case, leaving out the steps that the journal has. */
    default Outcome play(Stage stage, Journal journal, Consumer<String> progress) {
        Agenda agenda = new Agenda();
        plan(agenda);
        agenda.run(stage, journal, Instant.MAX, progress);
        return report(stage);
    }
}
