package stromvkg.launcher.play;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import stromvkg.rules.common.MarketTime;

/** What is to happen, and when. Steps at the same time run in the order in which they were added. */
public final class Agenda {
    private record Step(Instant at, String name, Consumer<Stage> action) {}

    private final Map<String, Step> steps = new LinkedHashMap<>();

    /**
     * Adds a step. It finds all earlier steps' effects in place, and keeps nothing in memory for later ones: after a
     * crash, finished steps are not run again.
     *
     * @param name unique, and shown as progress
     */
    public void at(Instant time, String name, Consumer<Stage> action) {
        if (steps.putIfAbsent(name, new Step(time, name, action)) != null) {
            throw new IllegalArgumentException("There are two steps named " + name);
        }
    }

    public void at(LocalDate day, int hour, String name, Consumer<Stage> action) {
        at(MarketTime.at(day, LocalTime.of(hour, 0)), name, action);
    }

    public int size() {
        return steps.size();
    }

    /** Runs the steps that are due by {@code until} and not yet in the journal. */
    public void run(Stage stage, Journal journal, Instant until, Consumer<String> progress) {
        List<Step> due = steps.values().stream()
                .filter(step -> !step.at().isAfter(until))
                .sorted(Comparator.comparing(Step::at))
                .toList();
        stage.sync();
        for (int i = 0; i < due.size(); i++) {
            Step step = due.get(i);
            if (!journal.isDone(step.name())) {
                progress.accept("[%d/%d] %s %s".formatted(i + 1, due.size(), MarketTime.dayOf(step.at()), step.name()));
                stage.begin(step.name());
                stage.advanceTo(step.at());
                step.action().accept(stage);
                stage.sync();
                journal.markDone(step.name());
            }
        }
        stage.begin(UUID.randomUUID().toString());
    }
}
