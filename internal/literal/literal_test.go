package literal

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestNumbers(t *testing.T) {
	for text, want := range map[string]Number{
		"0":                     {Decimal: true, Digits: "0"},
		"1'000uLL":              {Int: 1000, Decimal: true, Unsigned: true, Longs: 2, Digits: "1000"},
		"0'17lu":                {Int: 15, Unsigned: true, Longs: 1, Digits: "017"},
		"0XfE":                  {Int: 254, Digits: "0XfE"},
		"0b101z":                {Int: 5, SizeSuffix: true, Digits: "0b101"},
		"18446744073709551615":  {Int: math.MaxUint64, Decimal: true, Digits: "18446744073709551615"},
		"99999999999999999999_": {Int: math.MaxUint64, Decimal: true, Digits: "99999999999999999999", UserSuffix: "_"},
		"1lL":                   {Int: 1, Decimal: true, Digits: "1", UserSuffix: "lL"},
		"09.5F":                 {Float: true, Decimal: true, Digits: "09.5", FloatSuffix: 'f'},
		".5e-3L":                {Float: true, Decimal: true, Digits: ".5e-3", FloatSuffix: 'l'},
		"0x.8p1":                {Float: true, Digits: "0x.8p1"},
		"2._km":                 {Float: true, Decimal: true, Digits: "2.", UserSuffix: "_km"},
	} {
		got, err := ParseNumber(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, got, text)
	}
	for _, text := range []string{"08", "0b12", "1e", "1e+", "0x1.8", "0x.p1", "1.2.3", "0xe+1", "18446744073709551616", "0b1.0"} {
		_, err := ParseNumber(text)
		assert.Error(t, err, text)
	}
}

func TestCharacters(t *testing.T) {
	for text, want := range map[string]Char{
		`'\''`:          {Value: '\''},
		`'\377'`:        {Value: -1},
		`'\e'`:          {Value: 27},
		`'ab'`:          {Value: 0x6162, Multi: true},
		`'abcde'`:       {Value: 0x62636465, Multi: true},
		`'é'`:           {Value: 0xC3A9, Multi: true},
		`L'é'`:          {Encoding: Wide, Value: 0xE9},
		`L'\xffffffff'`: {Encoding: Wide, Value: -1},
		`u8'\xff'`:      {Encoding: UTF8, Value: 255},
		`U'😀'_c`:        {Encoding: UTF32, Value: 0x1F600, UserSuffix: "_c"},
	} {
		got, err := ParseChar(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, got, text)
	}
	for _, text := range []string{`''`, `u'😀'`, `u8'é'`, `'\x'`, `'\u12'`, `U'\uD800'`} {
		_, err := ParseChar(text)
		assert.Error(t, err, text)
	}
}

func TestStrings(t *testing.T) {
	for _, c := range []struct {
		pieces []string
		want   String
	}{
		{[]string{`"\x4"`, `"1\1014\\"`}, String{Units: []uint32{4, '1', 'A', '4', '\\'}}},
		{[]string{"\"\xe9\\u00e9\""}, String{Units: []uint32{0xE9, 0xC3, 0xA9}}},
		{[]string{`R"x(\n)")x"`}, String{Units: []uint32{'\\', 'n', ')', '"'}}},
		{[]string{`"😀"_s`, `u"\x{123}"`}, String{Encoding: UTF16, Units: []uint32{0xD83D, 0xDE00, 0x123}, UserSuffix: "_s"}},
	} {
		got, err := ParseStrings(c.pieces)
		require.NoError(t, err, c.pieces)
		assert.Equal(t, c.want, got, c.pieces)
	}
	for _, pieces := range [][]string{{`L"a"`, `u"b"`}, {`"a"_x`, `"b"_y`}, {"L\"\xe9\""}} {
		_, err := ParseStrings(pieces)
		assert.Error(t, err, pieces)
	}
}
