package stromvkg.platform.portal.availability;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** §§ 69 and 70: the window of each bid's function test, and what it proves. */
@Controller
class FunctionTestPages {
    /** A year's windows are declared into the following November, so that month still shows the year that has ended. */
    @MenuEntry(label = "tests.menu", order = 520)
    @PageMapping({"/bidder/function-tests", "/backoffice/function-tests"})
    Screen present(Visit visit) {
        return Screen.redirect(
                "~/function-tests/{}", Periods.yearOf(visit, visit.today().minusMonths(1)));
    }

    @PageMapping({"/bidder/function-tests/{year}", "/backoffice/function-tests/{year}"})
    Screen list(Visit visit, @PathVariable int year) {
        return Screen.of("tests", visit.formats().deliveryYear(year))
                .add(
                        Periods.yearTabs(visit, "~/function-tests/{}"),
                        Table.from("~/function-tests/{}", year)
                                .link("bid", "~/function-tests/{year}/{bid}")
                                .number("reducedMw", "rMW")
                                .number("result.proved.provedRmw", "rMW")
                                .computed(
                                        "test.window",
                                        test -> test.at("/result/proved/start").isString()
                                                ? visit.formats()
                                                        .time(test.at("/result/proved/start")
                                                                .asString())
                                                : visit.text("test.undeclared"))
                                .date("declareBy")
                                .empty("tests.none"));
    }

    @PageMapping({"/bidder/function-tests/{year}/{bid}", "/backoffice/function-tests/{year}/{bid}"})
    Screen test(Visit visit, @PathVariable int year, @PathVariable String bid) {
        String path = ApiClient.path("/function-tests/{}/{}", year, bid);
        JsonNode test = visit.get("~" + path);
        JsonNode proved = test.at("/result/proved");
        boolean open = test.path("open").asBoolean();
        return Screen.of("test", bid, visit.formats().deliveryYear(year))
                .under("tests.menu", "~/function-tests/{}", year)
                .add(
                        Note.warning(
                                        "test.nothing-declared",
                                        visit.formats()
                                                .time(test.path("declareBy").asString()))
                                .when(open && proved.isMissingNode()),
                        Facts.figures(test)
                                .number("reducedMw", "rMW")
                                .number("result.proved.provedRmw", "rMW")
                                .number("windowHours", "h")
                                .date("declareBy"),
                        Section.of("test.declared", proof(proved)).when(!proved.isMissingNode()),
                        open ? declaration(visit, path, proved) : Block.NONE);
    }

    private static Block declaration(Visit visit, String path, JsonNode declared) {
        boolean earlier = visit.parameter("earlier").isPresent();
        String route = "/api/v1" + path + "/declaration";
        Reply proposed = visit.api().get(visit.apiPath("~" + path + "/proposal?earlier=" + earlier));
        return Block.all(
                Section.of(
                        "test.proposal",
                        proposed.codes().contains("missing-parameter")
                                ? Note.warning("finding.missing-parameter")
                                : proposal(proposed.json(), route, declared),
                        Link.to("test.earlier", "~" + path + "?earlier=true").when(!earlier)),
                Section.of(
                        "test.own",
                        Form.post("test.declare", route).dateTime("start").secondary()));
    }

    private static Block proposal(JsonNode best, String route, JsonNode declared) {
        if (best.path("provedRmw").asDecimal().signum() == 0) {
            return Note.text("test.no-proposal");
        }
        return best.path("start").equals(declared.path("start"))
                ? Note.success("test.best-declared")
                : Block.all(proof(best), Form.post("test.declare-best", route).fixed("start", best.path("start")));
    }

    private static Block proof(JsonNode proved) {
        return Block.all(
                Findings.of(proved.path("warnings")),
                Facts.of(proved).date("start").number("provedRmw", "rMW"),
                DerivationTree.of(proved.path("derivation")));
    }
}
