package shape

import (
	"encoding/binary"
	"errors"
	"fmt"
)

// checkTables makes sure that the index'th font exists and that its tables lie
// within the file, since the parser allocates whatever length a table claims.
func checkTables(data []byte, index int) error {
	const header, record = 12, 16
	size := uint64(len(data))
	word := func(at uint64) uint64 { return uint64(binary.BigEndian.Uint32(data[at:])) }
	errShort := errors.New("the font is damaged: the file is cut short")
	errKind := errors.New("not a TTF, OTF or TTC font")
	if size < header {
		return errKind
	}

	count, start := uint64(1), uint64(0)
	collection := string(data[:4]) == "ttcf"
	if collection {
		count = word(8)
	}
	if index < 0 || uint64(index) >= count {
		return fmt.Errorf("there is no font %d: the file holds %d, counted from 0", index, count)
	}
	if collection {
		if header+4*count > size {
			return errShort
		}
		start = word(header + 4*uint64(index))
	}
	if start+header > size {
		return errShort
	}
	switch string(data[start : start+4]) {
	case "\x00\x01\x00\x00", "OTTO", "true":
	default:
		return errKind
	}
	for i := range word(start+4) >> 16 {
		at := start + header + i*record
		if at+record > size || word(at+8)+word(at+12) > size {
			return errShort
		}
	}
	return nil
}
