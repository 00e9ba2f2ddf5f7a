package stromvkg.prequalification;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.matchers.Matchers;
import org.hamcrest.Matcher;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.BidderDetails;
import stromvkg.rules.prequalification.Dossier;
import stromvkg.rules.prequalification.Evidence;
import stromvkg.rules.prequalification.Lookups;
import stromvkg.rules.prequalification.PlantDetails;
import stromvkg.rules.prequalification.RegisterEntry;
import stromvkg.rules.rulebook.Rulebook;

/** What the tests of the aggregates share: the Act, a day, a bidder and its plant. */
public final class Fixtures {
    public static final BidderId BIDDER = new BidderId("Wasser AG");
    public static final PlantId PLANT = new PlantId("Wehr");

    private static final class NothingImported implements Lookups {
        @Override
        public Series loadProfile(Evidence evidence) {
            return Series.EMPTY;
        }

        @Override
        public Optional<RegisterEntry> registered(String mastrNumber) {
            return Optional.empty();
        }

        @Override
        public boolean hasAgreementWith(String country) {
            return false;
        }
    }

    private Fixtures() {}

    /** A fixture whose clock stands at the start of a day, and whose register is empty. */
    public static <T> AggregateTestFixture<T> on(String day, Class<T> aggregate) {
        AggregateTestFixture<T> fixture = new AggregateTestFixture<>(aggregate);
        Stream.of(
                        Market.statutory(Rulebook.STROMVKG_2026),
                        Clock.fixed(startOf(day), MarketTime.ZONE),
                        new NothingImported())
                .forEach(fixture::registerInjectableResource);
        return fixture;
    }

    public static Instant startOf(String day) {
        return MarketTime.at(LocalDate.parse(day), LocalTime.MIDNIGHT);
    }

    public static BidderDetails bidder(String name) {
        return Json.MAPPER.treeToValue(Applicant.details(name).get("details"), BidderDetails.class);
    }

    public static PlantDetails plant(String name, int installedMw) {
        return Json.MAPPER.treeToValue(
                Applicant.plant().put("name", name).put("installedMw", installedMw), PlantDetails.class);
    }

    /** The plant with placeholders for all its evidence. It has no MaStR number, which is a doubt. */
    public static Dossier proved() {
        return new Dossier(
                PLANT,
                plant("Wehr", 8),
                Arrays.stream(Evidence.Kind.values())
                        .map(kind -> new Evidence(kind, "sha256", "file", null, true))
                        .toList(),
                null);
    }

    public static Dossier unproved() {
        return new Dossier(PLANT, plant("Wehr", 8), List.of(), null);
    }

    public static Obligation award(BidId bid, int termYears) {
        return Applicant.award(BIDDER, bid.value(), PLANT.value(), termYears).obligation();
    }

    /** Matches a refusal with exactly these codes. */
    public static Matcher<Object> refusal(String... codes) {
        return Matchers.predicate(thrown -> thrown instanceof Refusal refusal
                && refusal.findings().stream()
                        .map(Finding::code)
                        .distinct()
                        .toList()
                        .equals(List.of(codes)));
    }

    /** Matches events of which one has this type and meets the condition. */
    public static <T> Matcher<List<EventMessage<?>>> anEvent(Class<T> type, Predicate<T> condition) {
        return Matchers.predicate(events -> events.stream()
                .map(EventMessage::getPayload)
                .filter(type::isInstance)
                .map(type::cast)
                .anyMatch(condition));
    }
}
