package stromvkg.launcher.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stromvkg.chassis.store.EventChain;
import stromvkg.events.auction.BidAwarded;
import stromvkg.formats.cases.CaseReader;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.json.Json;
import stromvkg.launcher.clear.CaseClearing;
import stromvkg.launcher.console.Failure;
import stromvkg.launcher.settle.CaseSettlement;
import stromvkg.rules.auction.MarketClearing;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.settlement.YearResult;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Checks a bundle offline, from the outside in: checksums, hash chains, then the figures against case and events. */
final class Verification {
    private final Path bundle;
    private final RecordedEvents events;
    private final Consumer<String> agreed;

    private Verification(Path bundle, Consumer<String> agreed) {
        this.bundle = bundle;
        this.events = new RecordedEvents(bundle);
        this.agreed = agreed;
    }

    /** Tells each thing that agrees, and throws a {@link Discrepancy} at the first that does not. */
    static void of(Path bundle, Consumer<String> agreed) throws IOException {
        new Verification(bundle, agreed).run();
    }

    private void run() throws IOException {
        Checksums.check(bundle);
        agreed.accept("Every file has its checksum.");
        Manifest manifest =
                reading(Manifest.FILE, () -> Json.MAPPER.readValue(bundle.resolve(Manifest.FILE), Manifest.class));
        if (manifest.format() > Manifest.FORMAT) {
            throw new Failure("The bundle was written by a later version of stromvkg.");
        }
        for (String service :
                new TreeSet<>(Stream.concat(manifest.chains().keySet().stream(), Stream.of("auction", "settlement"))
                        .toList())) {
            EventChain.Head head = manifest.chains().get(service);
            if (head == null || !service.matches("[a-z]+")) {
                throw new Discrepancy(Manifest.FILE, "it names no chain of a service " + service);
            }
            agreed.accept(reading(RecordedEvents.fileOf(service), () -> chain(service, head)));
        }
        if (!Files.exists(bundle.resolve("case.yaml"))
                && events.of("auction", BidAwarded.class).isEmpty()) {
            agreed.accept("The events hold no award, so there is nothing to recompute.");
            return;
        }
        MarketCase market = reading("the case", () -> CaseReader.read(bundle));
        rounds(market);
        years(market);
    }

    private String chain(String service, EventChain.Head head) {
        String previous = EventChain.GENESIS;
        long position = 0;
        try (Stream<Link> links = events.links(service)) {
            for (Iterator<Link> each = links.iterator(); each.hasNext(); ) {
                Link link = each.next();
                previous = link.stored().hashAfter(previous);
                if (link.position() != ++position || !link.hash().equals(previous)) {
                    throw new Discrepancy(
                            RecordedEvents.fileOf(service) + ", line " + position,
                            "the event " + link.stored().event().name() + " of "
                                    + link.stored().streamId() + " was altered, or one before it removed");
                }
            }
        }
        if (position != head.position() || !previous.equals(head.hash())) {
            throw new Discrepancy(
                    RecordedEvents.fileOf(service),
                    "the chain does not end in the head that " + Manifest.FILE + " states");
        }
        return "The %d events of %s form a chain with the head %s.".formatted(position, service, head.hash());
    }

    private void rounds(MarketCase market) {
        MarketClearing clearing = reading("the case", () -> CaseClearing.of(market.auctions()));
        String file = Manifest.resultFile(
                market.market(), market.market().firstDeliveryYear().startYear());
        compare(file, stated(file).path("rounds"), clearing.rounds(), "rounds");
        List<BidAwarded> awards = events.of("auction", BidAwarded.class);
        compare(
                RecordedEvents.fileOf("auction"),
                awardFigures(awards.stream().map(BidAwarded::obligation)),
                awardFigures(clearing.obligations().stream()),
                "awards");
        agreed.accept("%d rounds clear to the stated results, and to the %d awards in the events."
                .formatted(clearing.rounds().size(), awards.size()));
    }

    private static JsonNode awardFigures(Stream<Obligation> awards) {
        return Json.MAPPER.valueToTree(awards.map(award -> Map.of(
                        "bid",
                        award.bid(),
                        "bidValue",
                        award.bidValue(),
                        "reducedMw",
                        award.reducedMw(),
                        "termYears",
                        award.termYears(),
                        "plants",
                        award.members().stream()
                                .map(member -> member.plant().id())
                                .toList()))
                .toList());
    }

    private void years(MarketCase market) {
        NavigableMap<Integer, List<JsonNode>> settled = events.statements();
        String first = Manifest.resultFile(
                market.market(), market.market().firstDeliveryYear().startYear());
        if (stated(first).has("year")
                && !settled.containsKey(market.market().firstDeliveryYear().startYear())) {
            throw new Discrepancy(first, "it states a year that the events do not settle");
        }
        settled.forEach((start, recorded) -> {
            DeliveryYear year = new DeliveryYear(start);
            String file = Manifest.resultFile(market.market(), start);
            YearResult recomputed =
                    reading("the case", () -> CaseSettlement.of(market, year).yearResult());
            compare(file, stated(file).path("year"), recomputed, "year");
            compare(
                    RecordedEvents.fileOf("settlement"),
                    Json.MAPPER.valueToTree(recorded),
                    Stream.concat(recomputed.obligations().stream(), recomputed.indicativeBids().stream())
                            .toList(),
                    "statements");
            agreed.accept("The year %s settles to the amounts of all %d statements."
                    .formatted(year, recomputed.obligations().size()));
        });
    }

    private JsonNode stated(String file) {
        return reading(file, () -> Json.MAPPER.readTree(bundle.resolve(file)));
    }

    private static void compare(String file, JsonNode stated, Object recomputed, String path) {
        Figures.firstDifference(stated, Json.MAPPER.valueToTree(recomputed), path)
                .ifPresent(difference -> {
                    throw new Discrepancy(file, difference + " as recomputed from the case");
                });
    }

    private static <T> T reading(String place, Supplier<T> read) {
        try {
            return read.get();
        } catch (Refusal refusal) {
            throw new Discrepancy(place, refusal.findings().get(0).describe());
        } catch (JacksonException | UncheckedIOException e) {
            throw new Discrepancy(place, "it is missing or cannot be read");
        }
    }
}
