package stromvkg.prequalification.plant;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.formats.document.German;
import stromvkg.formats.json.Json;
import stromvkg.formats.register.SmallUnitReader;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.prequalification.register.FileNames;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.Evidence;
import stromvkg.rules.prequalification.Pools;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.prequalification.SmallUnit;
import stromvkg.rules.prequalification.UnitTotals;

/** §§ 28(4) and 60(6): the units of a small-plant pool. */
@RestController
class UnitController {
    private final Commands commands;
    private final Plants plants;
    private final PlantRegistration registration;
    private final Blobs blobs;
    private final Notices notices;
    private final Market market;
    private final MarketClock clock;

    UnitController(
            Commands commands,
            Plants plants,
            PlantRegistration registration,
            Blobs blobs,
            Notices notices,
            Market market,
            MarketClock clock) {
        this.commands = commands;
        this.plants = plants;
        this.registration = registration;
        this.blobs = blobs;
        this.notices = notices;
        this.market = market;
        this.clock = clock;
    }

    @Operation(summary = "List all units of a small-plant pool, from a CSV file or a workbook")
    @PutMapping("/api/v1/plants/{id}/units")
    @BodyLimit(megabytes = 20)
    UnitList list(
            Caller caller,
            @PathVariable PlantId id,
            @RequestParam(defaultValue = "units") String name,
            @RequestParam(defaultValue = "false") boolean endPrequalification,
            @RequestBody byte[] file) {
        PlantView pool = smallPool(caller, id);
        if (pool.grants().stream().anyMatch(grant -> grant.until() == null && grant.kind() == PrequalificationKind.FULL)
                && !endPrequalification) {
            throw Refusal.conflict(Finding.of("ends-prequalification", "A new list ends the pool's prequalification.")
                    .under(section("renewal"))
                    .withRemedy("Notify a monthly exchange instead, or repeat it with endPrequalification=true."));
        }
        return record(caller, pool, read(pool, name, file), clock.today(), false, endPrequalification);
    }

    @Operation(summary = "Notify an exchange of units for the next first of a month, by the complete new list")
    @PostMapping("/api/v1/plants/{id}/unit-exchanges")
    @ResponseStatus(HttpStatus.CREATED)
    @BodyLimit(megabytes = 20)
    UnitList exchange(
            Caller caller,
            @PathVariable PlantId id,
            @RequestParam(defaultValue = "units") String name,
            @RequestParam(defaultValue = "false") boolean noAwardOrFunding,
            @RequestParam(required = false) @Nullable String emissionsReport,
            @RequestBody byte[] file) {
        PlantView pool = smallPool(caller, id);
        LocalDate from = new Pools(market).exchangeDay(clock.today());
        if (pool.grants().isEmpty()) {
            throw Refusal.conflict(
                    Finding.of("not-prequalified", "Only a pool that has been prequalified exchanges units.")
                            .withRemedy("Replace its list instead."));
        }
        List<SmallUnit> units = read(pool, name, file);
        List<Finding> faults = new ArrayList<>();
        if (!noAwardOrFunding) {
            faults.add(
                    Finding.of("missing-declaration", "Declare that the new units have no award and no other support.")
                            .at("noAwardOrFunding"));
        }
        boolean reported = pool.evidence().stream()
                .anyMatch(item -> item.kind() == Evidence.Kind.EMISSIONS_REPORT
                        && item.sha256().equals(emissionsReport));
        if (!reported && UnitTotals.of(without(units, latestUnits(pool))).burnFuel()) {
            faults.add(Finding.of("missing-evidence", "New units burn fuel, so the exchange needs an emissions report.")
                    .at("emissionsReport")
                    .withRemedy("Upload it for the pool, and name its SHA-256."));
        }
        Refusal.ifAny(faults.stream()
                .map(fault -> fault.under(section("monthly-exchange")))
                .toList());
        UnitList list = record(caller, pool, units, from, true, false);
        notices.tell(
                Party.of(pool.details().controlZone()),
                new Wording(
                        "Kleinanlagenpool %s: Zum %s kommen %d Anlagen hinzu, %d scheiden aus."
                                .formatted(id, German.date(from), list.joined(), list.left()),
                        "Small-plant pool %s: on %s, %d units join and %d leave."
                                .formatted(id, from, list.joined(), list.left())),
                ApiClient.path("/api/v1/backoffice/plants/{}", id));
        return list;
    }

    @Operation(summary = "The units of a small-plant pool on a day, by default the latest list")
    @GetMapping({"/api/v1/plants/{id}/units", "/api/v1/backoffice/plants/{id}/units"})
    Page<SmallUnit> units(
            Caller caller,
            @PathVariable PlantId id,
            @RequestParam(required = false) @Nullable LocalDate on,
            Paging paging) {
        String search = paging.search().toLowerCase(Locale.ROOT);
        return paging.of(unitsOn(plants.visible(caller, id), on).stream()
                .filter(unit -> Stream.of(
                                unit.id(), unit.marketLocationId(), unit.meteringLocationId(), unit.mastrNumber())
                        .anyMatch(text ->
                                text != null && text.toLowerCase(Locale.ROOT).contains(search)))
                .toList());
    }

    private PlantView smallPool(Caller caller, PlantId id) {
        PlantView pool = plants.visible(caller, id);
        if (!pool.details().isSmallPool()) {
            throw Refusal.conflict(Finding.of("not-a-small-pool", "Only a plant of the class small-pool has units."));
        }
        return pool;
    }

    private List<SmallUnit> read(PlantView pool, String name, byte[] file) {
        List<SmallUnit> units = SmallUnitReader.read(new InputFile(FileNames.clean(name), file));
        Faults faults = new Faults();
        new Pools(market).faults(units, pool.details().controlZone()).forEach(faults::add);
        faults.refuseIfAny();
        return units;
    }

    private UnitList record(
            Caller caller, PlantView pool, List<SmallUnit> units, LocalDate from, boolean exchange, boolean mayEnd) {
        List<SmallUnit> earlier = latestUnits(pool);
        UnitList list = new UnitList(
                from,
                blobs.put(Json.MAPPER.writeValueAsBytes(units)),
                UnitTotals.of(units),
                exchange,
                without(units, earlier).size(),
                without(earlier, units).size(),
                caller.subject());
        commands.send(new PlantRecord.ListUnits(pool.id(), list, mayEnd));
        registration.refuseSecondListing(pool.id());
        return list;
    }

    private List<SmallUnit> latestUnits(PlantView pool) {
        return unitsOn(pool, null);
    }

    private List<SmallUnit> unitsOn(PlantView pool, @Nullable LocalDate day) {
        return pool.unitLists().stream()
                .filter(list -> day == null || !list.from().isAfter(day))
                .reduce((earlier, later) -> later)
                .map(plants::units)
                .orElse(List.of());
    }

    /** A unit is another once its id, class or metering location is. */
    private static List<SmallUnit> without(List<SmallUnit> units, List<SmallUnit> others) {
        Function<SmallUnit, List<Object>> identity =
                unit -> List.of(unit.id(), unit.technology(), unit.meteringLocationId());
        Set<List<Object>> known = others.stream().map(identity).collect(Collectors.toSet());
        return units.stream()
                .filter(unit -> !known.contains(identity.apply(unit)))
                .toList();
    }

    private String section(String rule) {
        return market.part("prequalification").section(rule);
    }
}
