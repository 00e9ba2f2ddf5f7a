package stromvkg.launcher.released;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import japicmp.output.OutputFilter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import stromvkg.chassis.Service;
import stromvkg.events.MarketEvent;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Finding;
import stromvkg.testkit.ServiceUnderTest;

/** A program that was written or compiled against a release's libraries still compiles and links. */
class ReleasedClassesTest {
    /** All public classes of these modules are documented. */
    static final List<Class<?>> WHOLE = List.of(Finding.class, Json.class, MarketEvent.class);
    /** Of these, the ones that the guide to writing a service names, and what their methods return. */
    static final List<Class<?>> IN_PART = List.of(Service.class, ServiceUnderTest.class);

    static final Set<String> RETURNED = Set.of("ApiClient", "ApiFailure", "Reply", "Page", "ViewQuery", "Role");

    static List<Path> released() throws Exception {
        return Releases.files("-classes.jar", () -> Signatures.jarOf(documented()));
    }

    @ParameterizedTest
    @MethodSource("released")
    void nothingThatAReleaseOfferedIsBroken(Path release) throws Exception {
        Map<String, byte[]> today = classesOf(WHOLE);
        today.putAll(classesOf(IN_PART));

        assertThat(breaks(Files.readAllBytes(release), Signatures.jarOf(today))).isEmpty();
    }

    @Test
    void aLostConstructorIsNamed() throws Exception {
        String file = "stromvkg/rules/common/Finding.class";
        byte[] whole = Signatures.ofModuleWith(Finding.class).get(file);
        ClassWriter without = new ClassWriter(0);
        new ClassReader(whole)
                .accept(
                        new ClassVisitor(Opcodes.ASM9, without) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String descriptor, String generic, String[] thrown) {
                                return name.equals("<init>")
                                        ? null
                                        : super.visitMethod(access, name, descriptor, generic, thrown);
                            }
                        },
                        0);

        assertThat(breaks(Signatures.jarOf(Map.of(file, whole)), Signatures.jarOf(Map.of(file, without.toByteArray()))))
                .isNotEmpty()
                .allMatch(text -> text.contains("Finding(") && text.endsWith("CONSTRUCTOR_REMOVED"));
    }

    static Map<String, byte[]> documented() throws Exception {
        Set<String> words = Pattern.compile("\\W+")
                .splitAsStream(Files.readString(Releases.ROOT.resolve("docs/extending.md")))
                .collect(Collectors.toSet());
        Map<String, byte[]> classes = classesOf(IN_PART);
        classes.keySet().removeIf(file -> {
            String outermost = file.replaceFirst(".*/(\\w+).*", "$1");
            return !words.contains(outermost) && !RETURNED.contains(outermost);
        });
        classes.putAll(classesOf(WHOLE));
        return classes;
    }

    static Map<String, byte[]> classesOf(List<Class<?>> modules) throws Exception {
        Map<String, byte[]> classes = new TreeMap<>();
        for (Class<?> member : modules) {
            classes.putAll(Signatures.ofModuleWith(member));
        }
        return classes;
    }

    static List<String> breaks(byte[] before, byte[] after) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        List<JApiClass> classes = new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(before, "released", "released"), new JApiCmpArchive(after, "now", "now"));
        Options visible = Options.newDefault();
        visible.setAccessModifier(AccessModifier.PROTECTED);
        new OutputFilter(visible).filter(classes);
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : classes) {
            if (type.getOldClass().isPresent()) {
                String name = type.getFullyQualifiedName();
                note(breaks, name, type);
                note(breaks, name + " superclass", type.getSuperclass());
                type.getInterfaces().forEach(face -> note(breaks, name + " " + face.getFullyQualifiedName(), face));
                type.getFields().forEach(field -> note(breaks, name + " " + field.getName(), field));
                type.getConstructors().forEach(constructor -> noteCall(breaks, name, constructor));
                type.getMethods().stream()
                        .filter(method -> !isNewElementWithDefault(method))
                        .forEach(method -> {
                            noteCall(breaks, name, method);
                            note(breaks, name + " result of " + method.getName(), method.getReturnType());
                        });
            }
        }
        return breaks;
    }

    /** To japicmp, an annotation's new element is an abstract method like any other. */
    static boolean isNewElementWithDefault(JApiMethod method) {
        return method.getOldMethod().isEmpty()
                && method.getNewMethod().orElseThrow().getMethodInfo2().getAttribute("AnnotationDefault") != null;
    }

    static void noteCall(List<String> breaks, String type, JApiBehavior call) {
        String place = type + " " + call.getName()
                + call.getParameters().stream().map(JApiParameter::getType).collect(Collectors.joining(", ", "(", ")"));
        note(breaks, place, call);
        call.getParameters().forEach(parameter -> note(breaks, place, parameter));
    }

    static void note(List<String> breaks, String place, JApiCompatibility part) {
        part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> breaks.add(place + ": " + change.getType()));
    }
}
