package stromvkg.platform.portal.frame;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Texts;
import stromvkg.platform.portal.visit.Visit;

/** The menu entries and start panels that the controllers declare. */
@Component
public class Contributions {
    /** For the template. */
    public record Item(String text, String href, boolean current) {}

    /** For the template. */
    public record Menu(String title, boolean open, List<Item> items) {}

    private static final int LONGEST_PLAIN_MENU = 10;
    private static final Logger LOG = LoggerFactory.getLogger(Contributions.class);

    private record Declared(Object controller, Method method) {
        String bundle() {
            return Texts.bundleOf(method.getDeclaringClass());
        }
    }

    private record Entry(String bundle, MenuEntry menu, String path) {}

    private final SingletonSupplier<List<Declared>> declared;
    private final Texts texts;

    Contributions(ApplicationContext context, Texts texts) {
        this.texts = texts;
        declared = SingletonSupplier.of(() -> context.getBeansWithAnnotation(Controller.class).values().stream()
                .flatMap(controller -> Arrays.stream(controller.getClass().getDeclaredMethods())
                        .filter(method -> method.isAnnotationPresent(MenuEntry.class)
                                || method.isAnnotationPresent(StartPanel.class))
                        .map(method -> new Declared(controller, method)))
                .sorted(Comparator.comparing(one -> one.method().toString()))
                .toList());
    }

    /** The panels of an area's start page. */
    public Block panels(PageArea area) {
        return Block.all(declared.obtain().stream()
                .filter(one -> one.method().isAnnotationPresent(StartPanel.class)
                        && List.of(panelOf(one).areas()).contains(area))
                .sorted(Comparator.comparingInt(one -> panelOf(one).order()))
                .<Block>map(one -> visit -> panel(one, area, visit))
                .toList());
    }

    /** The user's own area first. Another is open only while one of its pages is shown. */
    List<Menu> menus(Visit visit) {
        Role role = visit.role();
        PageArea home = role == null ? PageArea.PUBLIC : PageArea.homeOf(role);
        String here = visit.request().getRequestURI() + "/";
        List<Entry> entries = entries();
        String current = entries.stream()
                .map(Entry::path)
                .filter(path -> here.startsWith(path + "/"))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return Stream.concat(Stream.of(home), Arrays.stream(PageArea.values()))
                .distinct()
                .filter(area -> area.admits(role))
                .flatMap(area -> {
                    List<Entry> own = entries.stream()
                            .filter(entry -> PageArea.of(entry.path()) == area)
                            .toList();
                    if (area == home && role != null && own.size() > LONGEST_PLAIN_MENU) {
                        return Arrays.stream(MenuTopic.values())
                                .map(topic -> new Menu(
                                        visit.text("menu-topic." + topic.code()),
                                        true,
                                        items(
                                                own.stream().filter(entry -> MenuTopic.of(entry.menu()) == topic),
                                                current,
                                                visit)));
                    }
                    List<Item> items = items(own.stream(), current, visit);
                    return Stream.of(new Menu(
                            visit.text("area." + area.code()),
                            area == home
                                    || area == PageArea.ME
                                    || items.stream().anyMatch(Item::current),
                            items));
                })
                .filter(menu -> !menu.items().isEmpty())
                .toList();
    }

    private List<Item> items(Stream<Entry> entries, String current, Visit visit) {
        return entries.map(entry ->
                        new Item(label(entry, visit), entry.path(), entry.path().equals(current)))
                .toList();
    }

    private List<Entry> entries() {
        return declared.obtain().stream()
                .filter(one -> one.method().isAnnotationPresent(MenuEntry.class))
                .flatMap(one -> Arrays.stream(
                                one.method().getAnnotation(PageMapping.class).value())
                        .filter(path -> !path.contains("{"))
                        .map(path -> new Entry(one.bundle(), one.method().getAnnotation(MenuEntry.class), path)))
                .sorted(Comparator.comparingInt(entry -> entry.menu().order()))
                .toList();
    }

    private String label(Entry entry, Visit visit) {
        return texts.find(entry.bundle(), List.of(entry.menu().label()))
                .flatMap(text -> text.in(visit.language()))
                .orElseGet(() -> visit.text(entry.menu().label()));
    }

    private static StartPanel panelOf(Declared one) {
        return one.method().getAnnotation(StartPanel.class);
    }

    private static Html panel(Declared one, PageArea area, Visit visit) {
        PageArea before = visit.area();
        String bundleBefore = visit.bundle();
        visit.enter(one.bundle(), area);
        try {
            ReflectionUtils.makeAccessible(one.method());
            return ((Block) Objects.requireNonNull(ReflectionUtils.invokeMethod(one.method(), one.controller(), visit)))
                    .render(visit);
        } catch (RuntimeException e) {
            LOG.warn("The start panel {} failed", one.method().getName(), e);
            return visit.render(
                    "frame/failed-panel", one.bundle() + "." + one.method().getName());
        } finally {
            visit.enter(bundleBefore, before);
        }
    }
}
