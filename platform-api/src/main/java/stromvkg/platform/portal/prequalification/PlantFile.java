package stromvkg.platform.portal.prequalification;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.PrequalificationKind;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A plant as the API shows it, and what its pages have in common. */
record PlantFile(JsonNode json) {
    static final String END_PREQUALIFICATION = "endPrequalification";
    static final String ENDING = END_PREQUALIFICATION + "={" + END_PREQUALIFICATION + "}";

    static PlantFile of(Visit visit, String id) {
        return new PlantFile(visit.get("~/plants/{}", id));
    }

    String id() {
        return json.required("id").asString();
    }

    ObjectNode details() {
        return (ObjectNode) json.required("details").deepCopy();
    }

    String name() {
        return json.at("/details/name").asString();
    }

    boolean isSmallPool() {
        return json.at("/details/technology").asString().equals(Technology.SMALL_POOL.code());
    }

    boolean isBeingBuilt() {
        return json.get("details").hasNonNull("realisationStatus");
    }

    /** The code of the best prequalification that is still of use, or {@code none}. */
    String prequalification(LocalDate today) {
        return json.path("grants")
                .valueStream()
                .filter(grant -> !grant.hasNonNull("until"))
                .filter(grant -> grant.path("lasting").asBoolean()
                        || (grant.hasNonNull("bidDate")
                                && !LocalDate.parse(grant.get("bidDate").asString())
                                        .isBefore(today)))
                .map(grant -> grant.get("kind").asString())
                .min(Comparator.comparing(kind -> Coded.parse(PrequalificationKind.class, kind)))
                .orElse("none");
    }

    boolean isPrequalified(LocalDate today) {
        return !prequalification(today).equals("none");
    }

    /** The page of a step: for the bidder among the other steps, for staff on its own. */
    Screen screen(Visit visit, Step step) {
        return Screen.of("page." + step.code(), name())
                .under("plants", "~/plants")
                .under(Link.named(id(), "~/plants/{}", id()))
                .add(Link.steps(steps().stream().map(each -> each.link(id())).toArray(Link[]::new))
                        .when(visit.is(Role.BIDDER)));
    }

    Step after(Step step) {
        return steps().stream()
                .filter(later -> later.compareTo(step) > 0)
                .findFirst()
                .orElse(Step.APPLICATION);
    }

    Block onwardFrom(Step step) {
        return Block.actions(Link.to("onward", after(step).page(id())).primary());
    }

    /** A form that puts its fields in place of the step's details and leads on. */
    Form form(Step step) {
        return saving("save-step")
                .body(typed -> details().remove(step.fields).setAll(typed))
                .then(after(step).page(id()));
    }

    Form saving(String key) {
        return Form.put(key, "/api/v1/plants/{}?" + ENDING, id()).values(details());
    }

    /** Lets the bidder confirm that a change may end the prequalification, where there is one. */
    Form confirming(Visit visit, Form form) {
        return isPrequalified(visit.today()) ? form.group("prequalified").checkbox(END_PREQUALIFICATION) : form;
    }

    List<Step> steps() {
        return Arrays.stream(Step.values())
                .filter(step -> step != (isSmallPool() ? Step.SITE : Step.UNITS))
                .toList();
    }
}
