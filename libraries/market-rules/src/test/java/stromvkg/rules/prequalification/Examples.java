package stromvkg.rules.prequalification;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Evidence.Kind;
import stromvkg.rules.rulebook.Rulebook;

/** A finished 100 MW gas plant and its bidder, of which each test changes what it is about. */
final class Examples implements Lookups {
    static final Market ACT = Market.statutory(Rulebook.STROMVKG_2026);
    static final Market DRAFT = Market.statutory(Rulebook.DRAFT_2026_04);
    static final PlantId ID = new PlantId("P");
    static final String UNIT = Identifier.withMastrCheckDigit("SEE90000000001");

    static final BidderDetails BIDDER = new BidderDetails(
            "Beispiel GmbH",
            new Address("Weg 1", "80331", "München", "DE"),
            false,
            "München",
            List.of(),
            "DE89 3704 0044 0532 0130 00",
            "COBADEFFXXX",
            null,
            "rechnung@bidder.example",
            "143/000/00000",
            Identifier.withMastrCheckDigit("ABR90000000001"),
            null,
            null,
            null,
            true,
            "DE21",
            "35.1",
            Declaration.OF_BIDDER);

    static final PlantDetails GAS = new PlantDetails(
            "Block 1",
            Technology.CCGT,
            mw("100"),
            mw("100"),
            null,
            null,
            null,
            true,
            mw("340"),
            "DE",
            null,
            FederalState.BY,
            ControlZone.TENNET,
            "Werkstraße 1",
            "85051",
            "Ingolstadt",
            null,
            UNIT,
            List.of(),
            null,
            "TenneT TSO GmbH",
            "UW Süd",
            VoltageLevel.EXTRA_HIGH,
            null,
            "41373559241",
            "DE0000000000000000000000000000001",
            null,
            null,
            null,
            SiteGround.NO_GAS,
            null,
            null,
            Map.of("turbines", "DE", "compressor", "FR", "generator", "IT"),
            List.of(Declaration.values()));

    static final PlantDetails BATTERY = with(
            GAS,
            "technology",
            Technology.BATTERY,
            "gaseousFuel",
            false,
            "co2GramsPerKwh",
            mw("0"),
            "maxHours",
            10,
            "maxHoursMw",
            mw("80"),
            "storageMwh",
            mw("900"),
            "mastrNumber",
            null,
            "componentOrigins",
            Map.of(
                    "storage-system",
                    "DE",
                    "cells",
                    "DE",
                    "management-systems",
                    "DE",
                    "inverters",
                    "DE",
                    "packs",
                    "PL"));

    static final RegisterEntry ENTRY = new RegisterEntry(
            UNIT,
            "Block 1",
            BIDDER.mastrNumber(),
            null,
            "Werkstr. 1",
            "85051",
            "INGOLSTADT",
            FederalState.BY,
            "DE",
            List.of(Technology.CCGT, Technology.GAS_OTHER),
            true,
            mw("100.000"),
            null,
            "TenneT TSO GmbH (SNB900000000000)",
            VoltageLevel.EXTRA_HIGH,
            null,
            false);

    final Map<String, RegisterEntry> register = new HashMap<>(Map.of(UNIT, ENTRY));
    final Map<String, Series> profiles = new HashMap<>();

    @Override
    public Series loadProfile(Evidence evidence) {
        return profiles.get(evidence.valuesSha256());
    }

    @Override
    public Optional<RegisterEntry> registered(String mastrNumber) {
        return Optional.ofNullable(register.get(mastrNumber));
    }

    @Override
    public boolean hasAgreementWith(String country) {
        return country.equals("FR");
    }

    /** With every kind of evidence but those named. */
    Dossier dossier(PlantId id, PlantDetails details, Series profile, Kind... without) {
        profiles.put(id.value(), profile);
        return new Dossier(
                id,
                details,
                Arrays.stream(Kind.values())
                        .filter(kind -> !List.of(without).contains(kind))
                        .map(kind -> new Evidence(kind, "hash", "file", id.value(), false))
                        .toList(),
                null);
    }

    static Dossier bare(String id, PlantDetails details) {
        return new Dossier(new PlantId(id), details, List.of(), null);
    }

    /** Zero from the first day to the last, with runs given as hours after its start, length in hours, and MW. */
    static Series profile(String first, String last, String... runs) {
        Span span = Span.ofDays(LocalDate.parse(first), LocalDate.parse(last));
        Series.Builder values = Series.builder().put(span, BigDecimal.ZERO);
        for (String run : runs) {
            int[] quarters = Arrays.stream(run.split(" "))
                    .limit(2)
                    .mapToInt(hours -> mw(hours).multiply(mw("4")).intValueExact())
                    .toArray();
            values.put(
                    Span.of(span.start().plus(quarters[0]), quarters[1]), mw(run.substring(run.lastIndexOf(' ') + 1)));
        }
        return values.build();
    }

    static BigDecimal mw(String value) {
        return new BigDecimal(value);
    }

    static List<String> codes(List<Finding> findings) {
        return findings.stream().map(Finding::code).toList();
    }

    /** A copy with the named components replaced. */
    @SuppressWarnings("unchecked")
    static <T extends Record> T with(T original, Object... namesAndValues) {
        try {
            RecordComponent[] components = original.getClass().getRecordComponents();
            List<String> names =
                    Arrays.stream(components).map(RecordComponent::getName).toList();
            Object[] values = new Object[components.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = components[i].getAccessor().invoke(original);
            }
            for (int i = 0; i < namesAndValues.length; i += 2) {
                values[names.indexOf((String) namesAndValues[i])] = namesAndValues[i + 1];
            }
            return (T) original.getClass()
                    .getDeclaredConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
