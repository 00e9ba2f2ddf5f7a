package stromvkg.launcher.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stromvkg.chassis.store.EventChain;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.formats.cases.CaseReader;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.json.Json;
import stromvkg.launcher.console.Failure;
import stromvkg.launcher.console.Terminal;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingsHistory;
import tools.jackson.core.JacksonException;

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

    /**
     * Tells each thing that agrees, and throws a {@link Discrepancy} at the first that does not.
     *
     * @return whether this release has corrected a result that an earlier one made
     */
    static boolean of(Path bundle, Consumer<String> agreed) throws IOException {
        return new Verification(bundle, agreed).run();
    }

    private boolean run() throws IOException {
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
            return false;
        }
        MarketCase market = reading("the case", () -> CaseReader.read(bundle));
        readings(manifest, market.market());
        return results(market);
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

    /** The case and the manifest must name the readings that the events chose. */
    private void readings(Manifest manifest, Market market) {
        List<ReadingsHistory.Change> changes = events.of("auction", ReadingsChanged.class).stream()
                .map(ReadingsChanged::change)
                .toList();
        if (!ReadingsHistory.of(market.readingsSource()).changes().equals(changes)) {
            throw new Discrepancy("case.yaml", "its changes of readings are not those in the events");
        }
        Map<String, String> inForce =
                market.readingsOn(MarketTime.dayOf(manifest.marketTime())).codes();
        if (!inForce.equals(Objects.requireNonNullElse(manifest.readings(), ChosenReadings.FIRST_RELEASE.codes()))) {
            throw new Discrepancy(Manifest.FILE, "it names other readings than case.yaml");
        }
        agreed.accept(Terminal.printable("Release %s wrote the bundle, under %s."
                .formatted(
                        Objects.requireNonNullElse(manifest.release(), Release.FIRST),
                        ChosenReadings.inOneLine(inForce))));
    }

    /** A difference is no alteration if the rules as an earlier release had them give every stated figure. */
    private boolean results(MarketCase market) {
        Recomputation recomputation = new Recomputation(bundle, events);
        try {
            recomputation.check(market).forEach(agreed);
            return false;
        } catch (Discrepancy discrepancy) {
            LaterCorrections corrections =
                    new LaterCorrections(market, events, recomputation.roundsOfFirstRelease(market));
            if (corrections.names().isEmpty()) {
                throw discrepancy;
            }
            recomputation
                    .check(corrections.undone())
                    .forEach(line -> agreed.accept("By the rules of release " + Release.FIRST + ": " + line));
            corrections
                    .names()
                    .forEach(name -> agreed.accept("Corrected since release " + Release.FIRST + ": " + name));
            recomputation
                    .corrected(market, corrections.undone())
                    .forEach(line -> agreed.accept(Terminal.printable("  " + line)));
            return true;
        }
    }

    static <T> T reading(String place, Supplier<T> read) {
        try {
            return read.get();
        } catch (Refusal refusal) {
            throw new Discrepancy(place, refusal.findings().get(0).describe());
        } catch (JacksonException | UncheckedIOException e) {
            throw new Discrepancy(place, "it is missing or cannot be read");
        }
    }
}
