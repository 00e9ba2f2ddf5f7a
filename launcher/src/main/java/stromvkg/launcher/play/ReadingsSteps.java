package stromvkg.launcher.play;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import stromvkg.auction.readings.ProposedReadings;
import stromvkg.auction.readings.PublicReadings;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.console.ReadingsText;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingsHistory;

/** Before all else, two people at the regulator choose the case's readings. */
final class ReadingsSteps implements Steps {
    private static final String PROPOSALS = "/api/v1/admin/reading-proposals";

    /** The day on which a simulated clock starts. */
    private static final LocalDate START = LocalDate.of(2000, 1, 1);

    @Override
    public void plan(MarketCase market, Agenda agenda) {
        ReadingsHistory history = ReadingsHistory.of(market.market().readingsSource());
        List<ReadingsHistory.Change> changes = new ArrayList<>(history.changes());
        if (!history.initial().equals(ChosenReadings.DEFAULTS)) {

            changes.add(0, new ReadingsHistory.Change(START, history.initial().otherThanDefault()));
        }
        for (int i = 0; i < changes.size(); i++) {
            ReadingsHistory.Change change = changes.get(i);
            agenda.at(START, 0, "choose readings (" + (i + 1) + ")", stage -> choose(stage, change));
        }
    }

    @Override
    public void report(MarketCase market, Stage stage, Outcome outcome) {
        ChosenReadings readings = published(stage).history().current();
        outcome.add("readings", readings.codes(), ReadingsText.line(readings));
    }

    private static void choose(Stage stage, ReadingsHistory.Change change) {
        LocalDate from = Collections.max(
                List.of(change.from(), MarketTime.dayOf(stage.market().now()).plusDays(1)));
        if (published(stage).history().isAlteredBy(new ReadingsHistory.Change(from, change.readings()))) {
            String id = stage.regulator(1)
                    .post(PROPOSALS, new ProposedReadings(from, change.readings(), "As the case has it."))
                    .json()
                    .required("id")
                    .asString();
            stage.regulator(2).post(PROPOSALS + "/" + id + "/confirmation").ok();
        }
    }

    private static PublicReadings published(Stage stage) {
        return stage.anonymous().get("/api/v1/public/readings").as(PublicReadings.class);
    }
}
