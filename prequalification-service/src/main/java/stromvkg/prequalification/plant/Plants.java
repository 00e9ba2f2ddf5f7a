package stromvkg.prequalification.plant;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.events.prequalification.PrequalificationEnded;
import stromvkg.formats.json.Json;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.Evidence;
import stromvkg.rules.prequalification.SmallUnit;

/** The plants, and the numbers by which they and their units are known. */
@Projection
public class Plants {
    public final ViewTable<PlantView> table;
    final ViewTable<PlantRecorded> published;
    private final JdbcClient jdbc;
    private final Blobs blobs;

    Plants(JdbcClient jdbc, Blobs blobs) {
        this.table = new ViewTable<>(jdbc, "view_plant", PlantView.class);
        this.published = new ViewTable<>(jdbc, "view_published_plant", PlantRecorded.class);
        this.jdbc = jdbc;
        this.blobs = blobs;
    }

    public PlantView visible(Caller caller, PlantId id) {
        return table.get(
                id, plant -> caller.maySee(plant.bidder(), plant.details().controlZone()));
    }

    /** § 21(2): the numbers of a plant that another bidder has listed too. Only staff are shown them. */
    public List<String> numbersSharedWithOthers(PlantId id) {
        return shared(id, "<>");
    }

    List<String> numbersSharedWithOwn(PlantId id) {
        return shared(id, "=");
    }

    List<SmallUnit> units(UnitList list) {
        return List.of(Json.MAPPER.readValue(blobs.get(list.sha256()), SmallUnit[].class));
    }

    @EventHandler
    void on(PlantRecord.DetailsGiven event) {
        PlantView plant = table.find(event.id())
                .map(known -> known.withDetails(event.details()))
                .orElseGet(() -> new PlantView(
                        event.id(), event.bidder(), event.details(), List.of(), List.of(), List.of(), null, List.of()));
        table.put(event.id(), plant);
        index(plant);
    }

    @EventHandler
    void on(PlantRecord.EvidenceAttached event) {
        table.update(
                event.id(),
                plant -> plant.withEvidence(
                        both(
                                plant.evidence().stream()
                                        .filter(item -> !event.evidence().contains(item))
                                        .toList(),
                                event.evidence()),
                        plant.withdrawnEvidence()));
    }

    @EventHandler
    void on(PlantRecord.EvidenceWithdrawn event) {
        table.update(event.id(), plant -> {
            Predicate<Evidence> meant = item -> item.sha256().equals(event.sha256());
            return plant.withEvidence(
                    plant.evidence().stream().filter(meant.negate()).toList(),
                    both(
                            plant.withdrawnEvidence(),
                            plant.evidence().stream().filter(meant).toList()));
        });
    }

    @EventHandler
    void on(PlantRecord.UnitsListed event) {
        table.update(event.id(), plant -> plant.withUnitLists(both(plant.unitLists(), List.of(event.units()))));
        index(table.get(event.id()));
    }

    @EventHandler
    void on(PlantRecord.PoolAssigned event) {
        table.update(event.id(), plant -> plant.inPool(event.pool()));
    }

    @EventHandler
    void on(PlantRecord.Granted event) {
        table.update(event.id(), plant -> plant.withGrants(both(plant.grants(), List.of(event.grant()))));
    }

    @EventHandler
    void on(PrequalificationEnded event) {
        table.update(
                event.plant(),
                plant -> plant.withGrants(plant.grants().stream()
                        .map(grant -> grant.endedAt(event.at()))
                        .toList()));
    }

    @EventHandler
    void on(PlantRecorded event) {
        published.put(event.plant().id(), event);
    }

    private void index(PlantView plant) {
        Set<String> numbers = new TreeSet<>(plant.details().mastrNumbers());
        if (!plant.unitLists().isEmpty()) {
            for (SmallUnit unit : units(plant.unitLists().get(plant.unitLists().size() - 1))) {
                numbers.add(unit.meteringLocationId());
                Optional.ofNullable(unit.mastrNumber()).ifPresent(numbers::add);
            }
        }
        jdbc.sql("delete from view_plant_number where plant = ?")
                .param(plant.id().value())
                .update();
        jdbc.sql("insert into view_plant_number select ?, ?, jsonb_array_elements_text(?::jsonb)")
                .params(plant.id().value(), plant.bidder().value(), Json.write(numbers))
                .update();
    }

    private List<String> shared(PlantId id, String comparison) {
        return jdbc.sql(
                        "select number from view_plant_number own where plant = ? and exists (select from view_plant_number other"
                                + " where other.number = own.number and other.plant <> own.plant and other.bidder "
                                + comparison + " own.bidder)"
                                + " order by number limit 100")
                .param(id.value())
                .query((row, number) -> row.getString(1))
                .list();
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
