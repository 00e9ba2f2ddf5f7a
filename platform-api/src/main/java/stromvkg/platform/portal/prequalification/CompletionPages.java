package stromvkg.platform.portal.prequalification;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Completions: their list, the TSO's work queue, and one with its review. */
@Controller
class CompletionPages {
    static final String APPLIED = "~/completions?status=applied";

    @MenuEntry(label = "completions", order = 240)
    @PageMapping({"/bidder/completions", "/backoffice/completions"})
    Screen completions(Visit visit) {
        return Screen.of("completions")
                .add(
                        Section.of("completions.applied", queue(visit)).when(!visit.is(Role.BIDDER)),
                        Section.of(
                                "completions.all",
                                columns(Table.from("~/completions"), visit)
                                        .date("deadline")
                                        .label("completion-deadline")
                                        .date("finalDeadline")
                                        .status("status")
                                        .filter(
                                                "status",
                                                "awaited",
                                                "applied",
                                                "accepted",
                                                "refused",
                                                "not-needed",
                                                "award-ended")
                                        .empty("completions.none")));
    }

    @PageMapping({"/bidder/completions/{bid}", "/backoffice/completions/{bid}"})
    Screen completion(Visit visit, @PathVariable String bid) {
        JsonNode file = visit.get("~/completions/{}", bid);
        JsonNode completion = file.get("completion");
        JsonNode review = completion.at("/progress/review");
        JsonNode leader = completion.at("/award/follows");
        boolean replaced = completion.get("award").hasNonNull("replacedSince");
        boolean applied = completion.get("status").asString().equals("applied");
        boolean secured = !file.get("needsSecurity").asBoolean() || file.hasNonNull("securityPostedOn");
        boolean holderActs = visit.is(Role.BIDDER) && isOpen(completion);
        Screen screen = screen(visit, bid)
                .add(
                        Section.of(
                                "completion",
                                facts(visit, file),
                                members(completion),
                                Note.info("completion.follows", leader).when(!JsonPaths.isAbsent(leader) && !replaced),
                                Note.info("completion.replaced").when(replaced),
                                Note.warning("completion.no-security").when(isUndecided(completion) && !secured),
                                Note.text("completion.how").when(holderActs)),
                        Section.of(
                                "verdict",
                                Facts.of(completion.path("decision"))
                                        .date("decidedOn", "metOn")
                                        .text("inTime")
                                        .date("rightsFrom"),
                                Reviews.verdict(completion.path("reasons")),
                                DerivationTree.of(completion.at("/reasons/rights"))),
                        Reviews.request(review).when(applied),
                        Block.actions(Link.to("onward", "/bidder/completions/{}/investments", bid)
                                        .primary())
                                .when(holderActs));
        if (file.hasNonNull("submitted")) {
            JsonNode figures = file.get("submitted");
            screen.add(
                    Assessments.of(visit, file.get("assessment")),
                    Section.of("investments", investments(figures.get("investments")))
                            .when(!figures.get("investments").isEmpty()),
                    Section.of("inertia", inertia(figures.get("inertia")))
                            .when(!figures.get("inertia").isEmpty()),
                    visit.is(Role.BIDDER) ? Block.NONE : Reviews.plants(visit, JsonPaths.json(plantIds(completion))));
        }
        return screen.add(
                Reviews.history(review),
                Reviews.forms(
                                visit.apiPath("~/completions/{}", bid),
                                file.path("assessment"),
                                completion.at("/progress/submissions"),
                                secured)
                        .when(applied && visit.is(Role.TSO)));
    }

    /** The frame of a completion's pages, with the holder's steps while it is open. */
    static Screen screen(Visit visit, String bid) {
        JsonNode completion = visit.get("~/completions/{}", bid).get("completion");
        return Screen.of("completion.of", bid)
                .under("completions", "~/completions")
                .actions(Cell.badge("status", completion.get("status").asString()))
                .add(Link.steps(
                                Link.to("plants", "/bidder/completions/{}", bid),
                                Link.to("investments", "/bidder/completions/{}/investments", bid),
                                Link.to("inertia", "/bidder/completions/{}/inertia", bid),
                                Link.to("step.application", "/bidder/completions/{}/submission", bid))
                        .when(visit.is(Role.BIDDER) && isOpen(completion)));
    }

    /** Whether it takes papers. */
    static boolean isOpen(JsonNode completion) {
        return isUndecided(completion)
                && Stream.of("follows", "replacedSince").noneMatch(completion.get("award")::hasNonNull);
    }

    private static boolean isUndecided(JsonNode completion) {
        return Set.of("awaited", "applied").contains(completion.get("status").asString());
    }

    static List<String> plantIds(JsonNode completion) {
        return completion
                .at("/award/obligation/members")
                .valueStream()
                .map(member -> member.at("/plant/id").asString())
                .toList();
    }

    static Table queue(Visit visit) {
        return columns(Table.from(APPLIED), visit)
                .date("progress.appliedOn")
                .deadline("decisionBy")
                .computed("turn", row -> Reviews.turn(visit, row.at("/progress/review")))
                .empty("applications.none-open");
    }

    static Table investments(Iterable<?> items) {
        return Table.of(items)
                .text("plant", "reference")
                .label("invoice")
                .code("purpose")
                .date("madeOn")
                .money("amount");
    }

    static Table inertia(Iterable<?> sources) {
        return Table.of(sources)
                .code("kind")
                .number("inertiaMws", "MWs")
                .number("converterMw", "MW")
                .number("referenceMw", "MW")
                .text("elsewhere.mastrNumber")
                .code("elsewhere.voltage")
                .text("elsewhere.alsoServes");
    }

    private static Table columns(Table table, Visit visit) {
        return OrganisationPages.withBidder(
                        table.link("bid", "~/completions/{bid}").label("award"), visit)
                .number("award.obligation.termYears", "");
    }

    private static Block facts(Visit visit, JsonNode file) {
        ObjectNode completion = (ObjectNode) file.get("completion").deepCopy();
        completion.set("securityPostedOn", file.path("securityPostedOn"));
        Facts facts = OrganisationPages.withBidder(Facts.of(completion), visit)
                .text("award.obligation.round")
                .number("award.obligation.termYears", "")
                .date("award.awardedOn")
                .date("deadline")
                .label("completion-deadline")
                .date(
                        "finalDeadline",
                        "progress.appliedOn",
                        "progress.completeSince",
                        "award.replacedSince",
                        "securityPostedOn");
        return isOpen(completion) ? facts.deadline("decisionBy") : facts;
    }

    private static Table members(JsonNode completion) {
        JsonNode sites = completion.at("/award/sites");
        return Table.of(completion.at("/award/obligation/members"))
                .link("plant.id", "~/plants/{plant.id}")
                .label("plant")
                .code("plant.technology")
                .number("nominalMw", "MW")
                .number("reducedMw", "rMW")
                .computed(
                        "awarded-site",
                        member -> sites.path(member.at("/plant/id").asString()).asString("–"))
                .action(member -> Link.to("step.evidence", Step.EVIDENCE.page(member.at("/plant/id")))
                        .when(isOpen(completion)));
    }
}
