package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"slices"

	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/internal/suggest"
)

func flashVerb() verb {
	return verb{
		name: "flash", summary: "read, write, verify or erase a BT81x's flash",
		usage: []string{
			"info",
			"read [-offset N] [-length N] OUT.bin",
			"write [-offset N] [-blob BLOB] [FILE]",
			"verify [-offset N] [-blob BLOB] [FILE]",
			"erase -yes [-blob BLOB]",
		},
		about: `Works on the flash chip beside a BT81x, at any offset, verified by CRC. It boots
the chip, which wipes its picture. Writing keeps the bytes around, and erases only
the sectors that change. N is a number such as 4096, 0x1000 or 4K.

The first 4 KiB belong to the blob, the vendor's flash driver, without which the
chip cannot draw from flash. It is unified.blob in Bridgetek's tools. Give it as
a binary or a C header, unless FILE is a whole image that starts with it.`,
		declare: func(set *flag.FlagSet) action {
			f := &flasher{display: bootFlags(set), offset: unset, length: unset}
			parsedFlag(set, &f.offset, "offset", parseBytes, "start `N` bytes into flash (default 0, or 4096 with -blob)")
			parsedFlag(set, &f.length, "length", parseBytes, "read `N` bytes (default to the end)")
			set.StringVar(&f.blob, "blob", "", "the vendor's blob `file`, for the first 4 KiB")
			set.BoolVar(&f.yes, "yes", false, "go on although that erases all of flash, or overwrites its blob")
			return f.run
		},
	}
}

const unset = -1

type flasher struct {
	display        *display
	offset, length int64
	blob           string
	yes            bool
}

// flashJob is work on a flash chip, for which the arguments have been checked.
type flashJob func(ctx context.Context, e *env, f *eve.Flash) error

func (f *flasher) run(ctx context.Context, e *env, args []string) error {
	job, err := f.plan(e, args)
	if err != nil {
		return err
	}
	return f.display.withoutTouch().with(e, func(dev *eve.Dev, _ spi.Port) error {
		// The panel may have been given the wrong timings, so it stays dark.
		if err := dev.Halt(); err != nil {
			return err
		}
		flash, err := dev.Flash(flashBuffer())
		if err != nil {
			return err
		}
		return job(ctx, e, flash)
	})
}

// plan reads the files and finds mistakes, before the chip is disturbed.
func (f *flasher) plan(e *env, args []string) (flashJob, error) {
	const choose = "choose info, read, write, verify or erase"
	if len(args) == 0 {
		return nil, usagef(choose)
	}
	what, args := args[0], args[1:]
	switch what {
	case "info":
		return flashInfo, cmp.Or(wantArgs(args), f.refuse(what, "-offset", "-length", "-blob"))
	case "read":
		if err := cmp.Or(wantArgs(args, "OUT.bin"), f.refuse(what, "-blob")); err != nil {
			return nil, err
		}
		return f.reader(args[0]), checkOutput(args[0])
	case "write", "verify":
		if err := f.refuse(what, "-length"); err != nil {
			return nil, err
		}
		if f.blob == "" || len(args) > 0 {
			if err := wantArgs(args, "FILE or -blob"); err != nil {
				return nil, err
			}
		}
		img, err := f.image(e, args)
		if what == "verify" {
			return img.verify, err
		}
		return f.writer(img), err
	case "erase":
		if err := cmp.Or(wantArgs(args), f.refuse(what, "-offset", "-length")); err != nil {
			return nil, err
		}
		if !f.yes {
			return nil, usagef("erase wipes all of flash, the blob too; add -yes to go on")
		}
		img, err := f.image(e, nil)
		return f.eraser(img), err
	}
	hint := suggest.Hint(what, []string{"info", "read", "write", "verify", "erase"})
	return nil, usagef("unknown action %q: %s%s", what, choose, hint)
}

// refuse rejects flags that an action would ignore: an erase must not seem to be partial.
func (f *flasher) refuse(what string, flags ...string) error {
	given := map[string]bool{"-offset": f.offset != unset, "-length": f.length != unset, "-blob": f.blob != ""}
	if i := slices.IndexFunc(flags, func(name string) bool { return given[name] }); i >= 0 {
		return usagef("%s takes no %s", what, flags[i])
	}
	return nil
}

// image gathers the blob, if one is given, and the files.
func (f *flasher) image(e *env, files []string) (img flashContents, err error) {
	offset := max(f.offset, 0)
	if f.blob != "" {
		blob, err := eve.ReadBlob(f.blob)
		if err != nil {
			return nil, err
		}
		img = append(img, part{name: f.blob, data: blob})
		if f.offset == unset {
			offset = eve.BlobSize
		} else if offset < eve.BlobSize || len(files) == 0 {
			return nil, usagef("the blob goes in the first %d bytes, and -offset places FILE after them", eve.BlobSize)
		}
	}
	for _, name := range files {
		data, err := e.readFile(name)
		if err != nil {
			return nil, err
		}
		if len(data) == 0 {
			return nil, fmt.Errorf("%s is empty", name)
		}
		img = append(img, part{name, offset, data})
	}
	return img, nil
}

func flashInfo(_ context.Context, e *env, f *eve.Flash) error {
	speed, err := fullSpeed(f)
	if err == nil {
		e.print("%s (%d bytes); %s", bytesText(f.Size()), f.Size(), speed)
	}
	return err
}

// fullSpeed says whether flash runs at full speed, and if not, why.
func fullSpeed(f *eve.Flash) (string, error) {
	err := f.FullSpeed()
	if errors.Is(err, eve.ErrBlobMissing) {
		return "no blob, so the chip cannot draw from it; see \"evectl flash -h\"", nil
	}
	if refusal, ok := errors.AsType[eve.FlashError](err); ok {
		return refusal.Error(), nil
	}
	return "it has a blob, and runs at full speed", err
}

func (f *flasher) reader(path string) flashJob {
	return func(ctx context.Context, e *env, flash *eve.Flash) error {
		offset, length := max(f.offset, 0), f.length
		if length == unset {
			length = max(flash.Size()-offset, 0)
		}
		if err := fits(flash, offset, length); err != nil {
			return err
		}
		p := part{path, offset, make([]byte, length)}
		if err := p.transfer(ctx, e, "reading", flash.ReadAt); err != nil {
			return err
		}
		e.say("read %d bytes from offset %d", length, offset)
		return e.writeFile(path, p.data)
	}
}

func (f *flasher) writer(img flashContents) flashJob {
	return func(ctx context.Context, e *env, flash *eve.Flash) error {
		if err := img.fits(flash); err != nil {
			return err
		}
		if first := img[0]; first.offset < eve.BlobSize && !first.isBlob() && !f.yes {
			start := make([]byte, len(blobMark))
			if _, err := flash.ReadAt(start, 0); err != nil {
				return err
			}
			if bytes.Equal(start, []byte(blobMark)) {
				return fmt.Errorf("%s would overwrite the blob; give -offset %d or more, or -yes to go on", first.name, eve.BlobSize)
			}
		}
		return img.write(ctx, e, flash)
	}
}

func (f *flasher) eraser(blob flashContents) flashJob {
	return func(ctx context.Context, e *env, flash *eve.Flash) error {
		if err := e.withProgress("erasing, which can take minutes", 0, func(*progress) error { return flash.Erase() }); err != nil {
			return err
		}
		e.print("erased %s", bytesText(flash.Size()))
		return blob.write(ctx, e, flash)
	}
}
