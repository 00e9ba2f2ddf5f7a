package stromvkg.availability.determination;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;
import stromvkg.availability.register.BidGroups;
import stromvkg.availability.register.Participations;
import stromvkg.chassis.bulk.Job;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.BidId;

/** Bulk work with an item for each group of bids that share plants. Groups can merge and part while an item waits. */
abstract class GroupJob implements Job {
    private final Participations participations;
    private final Renewal renewal;
    final WorkItems work;

    GroupJob(Participations participations, Renewal renewal, WorkItems work) {
        this.participations = participations;
        this.renewal = renewal;
        this.work = work;
    }

    abstract DeliveryYear yearOf(String batch);

    /** For each group, by its {@link BidGroups#keyOf key}, what records its result. */
    abstract Map<String, Runnable> computeGroups(String batch, List<BidGroup> groups);

    @Override
    public final Map<String, Runnable> compute(String batch, List<String> keys) {
        DeliveryYear year = yearOf(batch);
        BidGroups computedOn = participations.groups(year);
        Map<String, Runnable> results = computeGroups(
                batch,
                keys.stream()
                        .flatMap(key ->
                                computedOn
                                        .of(new BidId(key))
                                        .filter(group -> BidGroups.keyOf(group).equals(key))
                                        .stream())
                        .toList());
        Supplier<BidGroups> atCommit = SingletonSupplier.of(() -> participations.groups(year))::obtain;
        Map<String, Runnable> commits = new HashMap<>();
        keys.forEach(key -> commits.put(key, () -> {
            Optional<BidGroup> now = atCommit.get().of(new BidId(key));
            Runnable result = results.get(key);
            if (result != null && now.equals(computedOn.of(new BidId(key)))) {
                result.run();
            } else {
                now.ifPresent(group -> work.request(kind(), batch, BidGroups.keyOf(group)));
            }
        }));
        return commits;
    }

    @Override
    public final void requestOutdated() {
        renewal.run();
    }
}
