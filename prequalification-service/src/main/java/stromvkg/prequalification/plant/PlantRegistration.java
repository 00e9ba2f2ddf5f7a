package stromvkg.prequalification.plant;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.formats.register.PlantListReader;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.prequalification.bidder.Bidders;
import stromvkg.prequalification.register.FileNames;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.DetailsForm;
import stromvkg.rules.prequalification.PlantDetails;

/** Registers a plant or changes its details, with the checks that look beyond the one plant. */
@Component
public class PlantRegistration {
    private final Commands commands;
    private final Plants plants;
    private final Bidders bidders;
    private final Market market;

    PlantRegistration(Commands commands, Plants plants, Bidders bidders, Market market) {
        this.commands = commands;
        this.plants = plants;
        this.bidders = bidders;
        this.market = market;
    }

    PlantView give(Caller caller, PlantId id, PlantDetails details, boolean mayEnd) {
        bidders.registered(caller.bidder());
        Refusal.ifAny(DetailsForm.faults(market, details));
        Optional<PlantView> known = plants.table.find(id);
        if (known.isEmpty()) {
            commands.send(new PlantRecord.Register(id, caller.bidder(), details, caller.subject()));
        } else if (!known.get().bidder().equals(caller.bidder())) {
            throw Refusal.conflict(Finding.of("id-taken", "The id " + id + " is taken.")
                    .at("id")
                    .withRemedy("Choose another."));
        } else if (!known.get().details().equals(details)) {
            checkFit(known.get(), details);
            commands.send(new PlantRecord.Change(id, details, mayEnd, caller.subject()));
        }
        refuseSecondListing(id);
        return plants.table.get(id);
    }

    /** Registers or replaces every plant of a table, and names the faults of all its rows. */
    public List<PlantId> importAll(Caller caller, String name, byte[] content, boolean mayEnd) {
        bidders.registered(caller.bidder());
        InputFile file = new InputFile(FileNames.clean(name), content);
        List<PlantListReader.Listed> listed = PlantListReader.read(file);
        Faults faults = new Faults();
        for (PlantListReader.Listed plant : listed) {
            try {
                give(caller, plant.id(), plant.details(), mayEnd);
            } catch (Refusal refusal) {
                refusal.findings()
                        .forEach(fault -> faults.add(fault.at(file.name() + ", line " + plant.line()
                                + (fault.place() == null ? "" : " (" + fault.place() + ")"))));
            }
        }
        faults.refuseIfAny();
        return listed.stream().map(PlantListReader.Listed::id).toList();
    }

    /** § 21(2), § 49(1) Nr. 10: nothing takes part twice under two ids. */
    void refuseSecondListing(PlantId id) {
        List<String> shared = plants.numbersSharedWithOwn(id);
        if (!shared.isEmpty()) {
            throw Refusal.conflict(Finding.of(
                            "listed-elsewhere",
                            "Another plant or pool of yours already lists " + String.join(", ", shared) + ".")
                    .under(market.part("prequalification").section("one-pool")));
        }
    }

    private void checkFit(PlantView plant, PlantDetails details) {
        boolean moves = details.controlZone() != plant.details().controlZone();
        if ((moves && plant.pool() != null) || (!plant.unitLists().isEmpty() && (moves || !details.isSmallPool()))) {
            throw Refusal.conflict(Finding.of(
                            "bound-by-pool",
                            "A plant in a pool keeps its control zone, and a small-plant pool with units also its class.")
                    .under(market.part("prequalification").section("pool")));
        }
    }
}
