package dev.stackmark.tcl.internal.encoding;

import dev.stackmark.tcl.internal.encoding.CodeTable.Shape;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The encodings beyond the basic ones, each made on first use from the JDK's character set of the same repertoire. */
final class Catalogue {
    /** Where Tcl's tables differ from the JDK's, in the pairs that a {@link CodeTable} takes. */
    private static final Map<String, String> SWAPS = new HashMap<>();

    private record Recipe(String charset, Shape shape) {}

    private static final Map<String, Recipe> RECIPES = new HashMap<>();
    private static final Map<String, Encoding> MADE = new ConcurrentHashMap<>();

    static {
        add(Shape.SINGLE, "cp437 cp737 cp775 cp850 cp852 cp855 cp857 cp860 cp861 cp862 cp863 cp864 cp865 cp866 cp869");
        add(Shape.SINGLE, "cp874=MS874 cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp1258");
        add(Shape.SINGLE, "iso8859-2 iso8859-3 iso8859-4 iso8859-5 iso8859-6 iso8859-7 iso8859-8 iso8859-9");
        add(Shape.SINGLE, "iso8859-11 iso8859-13 iso8859-15 iso8859-16 koi8-r koi8-u tis-620 jis0201=JIS_X0201");
        add(Shape.SINGLE, "macCentEuro=MacCentralEurope macCroatian macCyrillic macDingbats=MacDingbat macGreek");
        add(Shape.SINGLE, "macIceland macRoman macRomania macThai macTurkish macUkraine");
        add(Shape.SINGLE, "symbol=MacSymbol dingbats=MacDingbat ebcdic=IBM037");
        add(
                Shape.MIXED,
                "big5 cp932=MS932 cp936=MS936 cp949=MS949 cp950=MS950 euc-cn euc-jp euc-kr gb2312 shiftjis=SJIS");
        add(Shape.PAIRS, "jis0208 jis0212 gb2312-raw=GB2312 ksc5601=EUC-KR");
        add(Shape.SINGLE, "iso8859-10=latin1 iso8859-14=latin1 gb1988=JIS_X0201");
        swap(
                "iso8859-10",
                "¡Ą¢Ē£Ģ¤Ī¥Ĩ¦Ķ¨Ļ©ĐªŠ«Ŧ¬Ž®Ū¯Ŋ±ą²ē³ģ´īµĩ¶ķ¸ļ¹đºš»ŧ¼ž½―¾ū¿ŋÀĀÇĮÈČÊĘÌĖÑŅÒŌ×ŨÙŲàāçįèčêęìėñņòō÷ũùųÿĸ");
        swap("iso8859-14", "¡Ḃ¢ḃ¤Ċ¥ċ¦Ḋ¨ẀªẂ«ḋ¬Ỳ¯Ÿ°Ḟ±ḟ²Ġ³ġ´Ṁµṁ·Ṗ¸ẁ¹ṗºẃ»Ṡ¼ỳ½Ẅ¾ẅ¿ṡÐŴ×ṪÞŶðŵ÷ṫþŷ");
        swap("euc-jp jis0208 shiftjis", "—―");
        swap("euc-cn gb2312 gb2312-raw", "‖∥");
        swap("jis0201", "~‾");
        swap("gb1988", "~‾$¥");
        swap("macCroatian macIceland", "\u2126Ω¤€");
        swap("macCyrillic", "¢Ґ∂ґ¤€");
        swap("macTurkish", "\u2126Ω");
        for (String name : List.of("iso2022", "iso2022-jp", "iso2022-kr")) {
            MADE.put(name, new Iso2022(name));
        }
        MADE.put("unicode", new Utf16());
    }

    private Catalogue() {}

    /** Each entry is Tcl's name, followed by {@code =} and the JDK's if that is another. */
    private static void add(Shape shape, String entries) {
        for (String entry : entries.split(" ", -1)) {
            int equals = entry.indexOf('=');
            String charset = entry.substring(equals + 1).replace("iso8859", "ISO-8859");
            RECIPES.put(equals < 0 ? entry : entry.substring(0, equals), new Recipe(charset, shape));
        }
    }

    private static void swap(String names, String pairs) {
        for (String name : names.split(" ", -1)) {
            SWAPS.put(name, pairs);
        }
    }

    static Set<String> names() {
        Set<String> names = new TreeSet<>(MADE.keySet());
        RECIPES.forEach((name, recipe) -> {
            if (Charset.isSupported(recipe.charset)) {
                names.add(name);
            }
        });
        return names;
    }

    static @Nullable Encoding find(String name) {
        Recipe recipe = RECIPES.get(name);
        if (recipe != null && !MADE.containsKey(name) && Charset.isSupported(recipe.charset)) {
            MADE.put(
                    name,
                    new CodeTable(name, Charset.forName(recipe.charset), recipe.shape, SWAPS.getOrDefault(name, "")));
        }
        return MADE.get(name);
    }

    /** The encoding for what a locale calls its character set. */
    static @Nullable Encoding forCharset(String charset) {
        return find(charset.toLowerCase(Locale.ROOT)
                .replace("iso-", "iso")
                .replace("windows-", "cp")
                .replace("_", ""));
    }
}
