// Numbers, lists of them, encodings and the limits on reading.
#include <iconv.h>

#include "formats/number.hpp"
#include "formats/reading.hpp"
#include "support/api.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

using Pairs = std::initializer_list<std::pair<const char *, const char *>>;

std::string replaced(std::string text, const std::string &old, const std::string &fresh) {
    for (size_t at = text.find(old); at != std::string::npos; at = text.find(old, at + fresh.size())) {
        text.replace(at, old.size(), fresh);
    }
    return text;
}

std::string encoded(std::string text, const char *encoding) {
    std::string bytes(4 * text.size(), '\0');
    iconv_t converter = iconv_open(encoding, "UTF-8");
    char *in = text.data(), *out = bytes.data();
    size_t in_left = text.size(), out_left = bytes.size();
    assert_int_equal(iconv(converter, &in, &in_left, &out, &out_left), 0);
    iconv_close(converter);
    return bytes.substr(0, bytes.size() - out_left);
}

std::string repeated(const std::string &piece, int times) {
    std::string text;
    for (int i = 0; i < times; ++i) text += replaced(piece, "@", std::to_string(i));
    return text;
}

void single_numbers(void **) {
    Context context;
    Vector vector(context, {7});
    Buffer text(context);
    for (const auto &[typed, wanted] : Pairs{{"0.1", "1/10"},
                                             {"-2.5E-3", "-1/400"},
                                             {"+1.0D3", "1000"},
                                             {"5.", "5"},
                                             {".5", "1/2"},
                                             {"007", "7"},
                                             {"-6/4", "-3/2"},
                                             {"1.5/2e1", "3/40"},
                                             {"-0x1F/0x3", "-31/3"},
                                             {"0x1e3", "483"},
                                             {" −12\n", "-12"},
                                             {"-0e9", "0"},
                                             {"18446744073709551616", "18446744073709551616"}}) {
        assert_ok(dioph_vector_set_text(context, vector, 0, typed));
        assert_ok(dioph_vector_get_text(context, vector, 0, 10, text));
        assert_text(text.text(), wanted);
    }
    for (const char *bad :
         {"", "-", ".", "1e", "e1", "1.2.3", "1/0", "1/-2", "1/2/3", "--1", "0x", "1 2", "1,5", "inf", "nan"}) {
        assert_int_equal(dioph_vector_set_text(context, vector, 0, bad), DIOPH_ERROR_SYNTAX);
    }
    for (const char *huge : {"1e999999999", "1e-99999999999999999999999", "1/1e100001"}) {
        assert_int_equal(dioph_vector_set_text(context, vector, 0, huge), DIOPH_ERROR_TOO_LARGE);
    }
    assert_int_equal(dioph_vector_set_text(context, vector, 1, "1"), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_vector_set_text(context, vector, 0, nullptr), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_vector_get_text(context, vector, 0, 2, text), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_vector_read(context, vector, "1 x", 3, nullptr), DIOPH_ERROR_SYNTAX);
    assert_ok(dioph_vector_get_text(context, vector, 0, 16, text));
    assert_text(text.text(), "0x10000000000000000");
}

void numbers_come_back_from_their_text(void **) {
    Random random(1);
    for (int i = 0; i < cases(1000); ++i) {
        const Integer tens = power(2, random.between(0, 40)) * power(5, random.between(0, 40));
        const Rational x =
            i % 2 == 0 ? random.rational(random.between(1, 200)) : fraction(random.integer(i % 90), tens);
        assert_text(formats::fraction_text(x), x.get_str());
        assert_true(formats::parse_number(formats::fraction_text(x, 16), {}) == x);
        assert_true(formats::parse_number(formats::decimal_text(x), {}) == x);
        assert_true(i % 2 == 0 || formats::decimal_text(x).find('/') == std::string::npos);
    }
}

void lists_as_people_save_them(void **) {
    for (const char *list : {"12 -0.5 3",
                             "12\n-0.5\n\n3\n",
                             "12,-0.5,3",
                             "12, -0.5, 3,",
                             "12;-0.5;3",
                             "12\t-0.5\t3",
                             "[12,-0.5,3]",
                             "[\n \"12\",\n \"-1/2\",\n 3\n]",
                             "{\"weights\": [12, -0.5, 3]}",
                             "(12, −0.5, 3)",
                             "w = [12, -1//2, 3];",
                             "w <- c(12, -0.5, 3)",
                             "np.array([12. , -0.5,  3. ])",
                             "weights: 12 -0.5 3",
                             "[[12], [-0.5], [3]]",
                             "# three\n12 # one\n% two\n-0.5 // more\n3",
                             "Weights for 2024\n\"\"\nweight\n12\n-0.5\n3",
                             "a,b,c\n12,-0.5,3\n,,",
                             "n = 3\n12 -0.5 3",
                             "```\n12 -0.5\n3\n```",
                             "'12' '-0.5' '3'"}) {
        assert_text(as_list(list).text, "12 -1/2 3");
    }
    assert_text(as_list(sample("weights.csv")).text, "2401/2 -3 1/4 22/7 1000000 1/400");
    assert_text(as_list(sample("weights.json")).text, "2401/2 -3 1/4 22/7 1000000 1/400");
    for (const auto &[list, wanted] : Pairs{{"[]", ""},
                                            {"[1,5]", "1 5"},
                                            {"1,2,3\n4,5", "1 2 3 4 5"},
                                            {"1 234 567", "1 234 567"},
                                            {"a,b\n1,500", "1 500"}}) {
        assert_text(as_list(list).text, wanted);
    }
}

void the_comma_option_settles_what_is_ambiguous(void **) {
    for (const char *list : {"1,5", "1,000", "[1,000]", "1,5\n2,25", "1,5;2,5", "[1,500, 2,500]", "\"1,200.5\",3",
                             "1,000,2,3", "1 000", "12 500\n7\n1 250", "1\u00A0000", "1'000"}) {
        assert_has(as_list(list).text, "--comma");
    }
    assert_text(as_list("1,5", Comma::separator).text, "1 5");
    assert_text(as_list("12 500\n7", Comma::separator).text, "12 500 7");
    assert_text(as_list("1,5;-1.234,5;1.000;2 500,5", Comma::decimal).text, "3/2 -2469/2 1000 5001/2");
    assert_text(as_list("1,000, 12,345.5, 1\u202F000, 1'000", Comma::thousands).text, "1000 24691/2 1000 1000");
    assert_has(as_list("1,5", Comma::thousands).text, "--comma decimal reads '1.5'");
    assert_has(as_list("1.5", Comma::decimal).text, "expected a point only between thousands");
}

void nothing_in_a_list_is_dropped_in_silence(void **) {
    for (const auto &[list, wanted] : Pairs{{"", "expected a list"},
                                            {"weight\n", "found 'weight'"},
                                            {"1\n2\nabc", "input:3: expected a finite number, found 'abc'"},
                                            {"NaN\n1", "found 'NaN'"},
                                            {"-inf\n1", "found '-inf'"},
                                            {"1O\n1", "found '1O'"},
                                            {"#N/A\n1", "found '#N/A'"},
                                            {"$5\n1", "found '$5'"},
                                            {"1,,2", "empty field"},
                                            {"1; ;2", "empty field"},
                                            {"1,\"\",2", "empty field"},
                                            {"[1, 2", "cut off"},
                                            {"1]", "found ']'"},
                                            {"1\n(2)", "negative"},
                                            {"5%", "found '5%'"},
                                            {"id;w\n7;2\n9;4", "table of 2 columns"},
                                            {",0\n0,1.5\n1,2.5", "table"},
                                            {"1 8\n2 9\n3 4", "table"}}) {
        assert_has(as_list(list).text, wanted);
    }
    for (const auto &[list, note] : Pairs{{"abc\n1", "skipped as a title"},
                                          {",1,2,3", "empty field"},
                                          {"1,2,3,", "empty field"},
                                          {"5 2\n3 4", "row by row"},
                                          {"3\n4 5 6", "length of the list"},
                                          {"–1", "dash"}}) {
        assert_has(as_list(list).notes, note);
    }
}

void encodings_give_the_clean_result(void **) {
    for (const char *name : {"bakery.lp", "bakery.mps", "cards.mps", "weights.csv"}) {
        const std::string clean = sample(name), marked = "\uFEFF" + clean;
        const auto read = [&](const std::string &bytes) {
            return (name[0] == 'w' ? as_list(bytes) : as_model(bytes)).text;
        };
        for (const std::string &bytes :
             {marked, encoded(marked, "UTF-16LE"), encoded(marked, "UTF-16BE"), encoded(clean, "UTF-16LE"),
              encoded(clean, "UTF-16BE"), encoded(marked, "UTF-32LE"), encoded(marked, "UTF-32BE"),
              encoded(clean, "ISO-8859-1"), replaced(clean, "\n", "\r\n"), replaced(clean, "\n", "\r"),
              replaced(clean, "\n", " \n\n"), replaced(clean, "-", "−"), replaced(clean, " ", "\u00A0"),
              replaced(clean, "<=", "≤"), clean.substr(0, clean.size() - 1), clean + "\x1A"}) {
            assert_text(read(bytes), read(clean));
        }
    }
    assert_text(as_model(replaced(sample("bakery.mps"), " ", "\t")).text, as_model(sample("bakery.lp")).text);
    assert_has(as_model(encoded("min 𝑥 end", "UTF-16LE")).text, "min 1*𝑥;");
    assert_has(as_model("min \x80 end").notes, "Windows-1252");
    assert_has(as_model("min \x80 end").text, "min 1*€;");
    assert_has(as_list(encoded("\uFEFF1\n23", "UTF-16LE").substr(0, 9)).text, "input:2: expected text");
    assert_has(as_list("\x1F\x8B\x08").text, "gzip");
}

void limits_are_exact_and_named(void **) {
    const auto at_limit = [](const std::string &text, int64_t SizeLimits::*limit, int64_t most,
                             const std::string &name) {
        SizeLimits sizes;
        sizes.*limit = most;
        assert_text(as_model(text, {}, sizes).text, as_model(text).text);
        sizes.*limit = most - 1;
        assert_has(as_model(text, {}, sizes).text, "too large: input:");
        assert_has(as_model(text, {}, sizes).text, name + " is " + std::to_string(most - 1));
    };
    for (const char *name : {"bakery.lp", "bakery.mps"}) {
        at_limit(sample(name), &SizeLimits::variables, 4, "max-variables");
        at_limit(sample(name), &SizeLimits::rows, 4, "max-rows");
        at_limit(sample(name), &SizeLimits::digits, 5, "max-digits");
        at_limit(sample(name), &SizeLimits::input_bytes, std::ssize(sample(name)), "max-input-bytes");
    }
    at_limit("min\n1e-50 x\nend", &SizeLimits::exponent, 50, "max-exponent");
    at_limit("min\n1e-50 x\nend", &SizeLimits::line_bytes, 7, "max-line-bytes");
    // A short file of long numbers.
    const SizeLimits small{.object_bytes = 1'000'000};
    assert_has(as_list(repeated("1e99999 ", 100), Comma::detect, small).text, "max-object-bytes");
    assert_has(as_model("min" + repeated(" + 1e99999 x@", 100) + " end", {}, small).text, "max-object-bytes");
    assert_has(as_list(repeated("1e99999/1e99999 ", 100), Comma::detect, small).text, "max-object-bytes");
    assert_has(as_list(std::string(100, '[')).text, "not another bracket");
    assert_has(as_list("1e99999999999999", Comma::detect, {.exponent = INT64_MAX}).text, "max-object-bytes");
}

void reading_obeys_the_budget(void **) {
    for (const std::string &text :
         {"min" + repeated(" + 3 x@", 9000) + " end", "ROWS\n" + repeated(" L r@\n", 9000) + "ENDATA"}) {
        Context context;
        ModelHandle model;
        assert_ok(dioph_model_read(context, text.data(), std::ssize(text), DIOPH_FORMAT_DETECT, nullptr, model.out()));
        context.set(DIOPH_OPTION_WORK_LIMIT, context.counter(DIOPH_COUNTER_WORK) / 2);
        assert_int_equal(
            dioph_model_read(context, text.data(), std::ssize(text), DIOPH_FORMAT_DETECT, nullptr, model.out()),
            DIOPH_STOPPED);
        assert_null(static_cast<dioph_model *>(model));
    }
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(single_numbers),
        cmocka_unit_test(numbers_come_back_from_their_text),
        cmocka_unit_test(lists_as_people_save_them),
        cmocka_unit_test(the_comma_option_settles_what_is_ambiguous),
        cmocka_unit_test(nothing_in_a_list_is_dropped_in_silence),
        cmocka_unit_test(encodings_give_the_clean_result),
        cmocka_unit_test(limits_are_exact_and_named),
        cmocka_unit_test(reading_obeys_the_budget),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
