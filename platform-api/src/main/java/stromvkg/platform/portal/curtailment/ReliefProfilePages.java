package stromvkg.platform.portal.curtailment;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Coded;
import stromvkg.rules.curtailment.Assurance;
import stromvkg.rules.curtailment.Ramps;
import stromvkg.rules.curtailment.ReliefKind;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.UnitProfile;
import stromvkg.rules.market.ControlZone;
import tools.jackson.databind.JsonNode;

/** The form for a unit's master data. */
@Controller
class ReliefProfilePages {
    @PageMapping(Relief.OWN + "/new-unit/{kind}")
    Screen draft(@PathVariable ReliefKind kind) {
        return Screen.of("unit.new")
                .under("scheme", Relief.OWN)
                .add(
                        Link.tabs(Stream.of(ReliefKind.values())
                                .map(each -> Link.to("kind." + each.code(), Relief.OWN + "/new-unit/{}", each))
                                .toArray(Link[]::new)),
                        Note.text("about." + kind.code()),
                        profile(
                                        Form.put("unit.save", Relief.OWN_API + "/units/{id}")
                                                .text("id")
                                                .label("unit.id"),
                                        kind)
                                .values(Map.of("ramps", Ramps.NONE))
                                .then(Relief.OWN + "/units/{id}"));
    }

    @PageMapping(Relief.OWN + "/units/{id}/profile")
    Screen edit(Visit visit, @PathVariable String id) {
        JsonNode profile = visit.get(Relief.OWN_API + "/units/{}", id).at("/unit/profile");
        return Screen.of("unit.edit")
                .under("scheme", Relief.OWN)
                .under(Link.named(id, Relief.OWN + "/units/{}", id))
                .add(profile(
                                Form.put("unit.save", Relief.OWN_API + "/units/{}", id),
                                Coded.parse(
                                        ReliefKind.class, profile.get("kind").asString()))
                        .values(profile)
                        .then(Relief.OWN + "/units/{}", id));
    }

    private static Form profile(Form form, ReliefKind kind) {
        List<Map<String, String>> districts = Stream.of(ReliefRegion.values())
                .flatMap(region -> region.districts().stream()
                        .map(district -> Map.of("district", district, "region", region.code())))
                .sorted(Comparator.comparing(option -> option.get("district")))
                .toList();
        form.fixed("kind", kind)
                .text("name")
                .select("district", districts, "district", "{district} · {region}")
                .select("zone", ControlZone.class)
                .label("connection-zone")
                .date("commissionedOn");
        if (kind != ReliefKind.GROUP) {
            form.number("ratedKw", "kW").text("marketLocation", "meteringLocation");
        }
        form.text("marketPartnerId").checkbox("ownSupplier");
        if (kind == ReliefKind.SELF_CONSUMPTION) {
            form.group("renewable")
                    .select("renewable.technology", "wind-onshore", "solar")
                    .date("renewable.commissionedOn")
                    .text("renewable.marketLocation", "renewable.dispatcherId")
                    .select("renewable.model", UnitProfile.RedispatchModel.class);
        }
        return Relief.charges(form.group("terms").number("bidPrice", Relief.PRICE), "charges.")
                .number("ramps.upMinutes", "min")
                .number("ramps.downMinutes", "min")
                .choices(
                        "assurances",
                        Assurance.requiredOf(kind).stream().map(Assurance::code).toArray(String[]::new));
    }
}
