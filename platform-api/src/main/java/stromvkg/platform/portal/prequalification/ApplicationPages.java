package stromvkg.platform.portal.prequalification;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** Applications: the bidder's own, and the TSO's work queue and review. */
@Controller
class ApplicationPages {
    static final String OPEN = "~/applications?status=open";

    @MenuEntry(label = "applications", order = 230)
    @PageMapping({"/bidder/applications", "/backoffice/applications"})
    Screen applications(Visit visit) {
        return Screen.of("applications")
                .add(
                        Section.of("applications.open", queue(visit)),
                        Section.of(
                                "applications.all",
                                columns(Table.from("~/applications"), visit)
                                        .status("status")
                                        .filter("status", "open", "granted", "refused", "withdrawn")
                                        .empty("applications.none")));
    }

    @PageMapping({"/bidder/applications/{id}", "/backoffice/applications/{id}"})
    Screen application(Visit visit, @PathVariable String id) {
        JsonNode examined = visit.get("~/applications/{}", id);
        JsonNode application = examined.get("application");
        JsonNode review = application.get("review");
        String status = application.get("status").asString();
        boolean open = status.equals("open");
        String path = visit.apiPath("~/applications/{}", id);
        return Screen.of("application.of", subject(application))
                .under("applications", "~/applications")
                .actions(Cell.badge("status", status))
                .add(
                        Section.of("application", facts(visit, application, open)),
                        Section.of(
                                "verdict",
                                Reviews.verdict(application.path("decision")).date("on")),
                        Reviews.request(review).when(open),
                        Assessments.of(visit, examined.get("assessment")).when(!status.equals("withdrawn")),
                        Section.of(
                                        "respond",
                                        Form.post("respond.submit", path + "/responses")
                                                .textarea("text")
                                                .label("message"))
                                .when(open
                                        && visit.is(Role.BIDDER)
                                        && !review.get("steps").isEmpty()),
                        Reviews.plants(visit, application.get("plants")),
                        visit.is(Role.BIDDER)
                                ? Block.NONE
                                : OrganisationPages.inReview(
                                        visit, application.get("bidder").asString()),
                        Reviews.history(review),
                        Reviews.forms(path, examined.get("assessment"), application.get("version"), true)
                                .when(open && visit.is(Role.TSO)),
                        Block.actions(Form.delete("application.withdraw", path).danger())
                                .when(open && visit.is(Role.BIDDER)));
    }

    static Table queue(Visit visit) {
        return columns(Table.from(OPEN), visit)
                .deadline("decisionBy")
                .computed("turn", row -> Reviews.turn(visit, row.get("review")))
                .empty("applications.none-open");
    }

    static Table columns(Table table, Visit visit) {
        table.computed("plant-or-pool", ApplicationPages::subject).linked("~/applications/{id}");
        return OrganisationPages.withBidder(table, visit).code("kind").date("bidDate", "appliedOn");
    }

    private static Facts facts(Visit visit, JsonNode application, boolean open) {
        Facts facts = application.hasNonNull("pool")
                ? Facts.of(application).link("pool", "~/pools/{pool}")
                : Facts.of(application)
                        .link("plants[0]", "~/plants/{plants[0]}")
                        .label("plant");
        OrganisationPages.withBidder(facts, visit)
                .code("kind", "controlZone")
                .date("bidDate", "appliedOn")
                .text("appliedBy");
        return open ? facts.deadline("decisionBy").code("lastChange") : facts;
    }

    private static String subject(JsonNode application) {
        return (application.hasNonNull("pool") ? application.get("pool") : application.at("/plants/0")).asString();
    }
}
