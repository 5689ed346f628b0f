package romfont

// The figures in this file are the metric blocks as the chips report them.

var ft80x = [...]Font{
	{Number: 16, Format: 1, Stride: 1, Width: 8, Height: 8, Glyphs: 0x0ffbfc, Advances: fixed8},
	{Number: 17, Format: 1, Stride: 1, Width: 8, Height: 8, Glyphs: 0x0ff7fc, Advances: fixed8},
	{Number: 18, Format: 1, Stride: 1, Width: 8, Height: 16, Glyphs: 0x0feffc, Advances: fixed8},
	{Number: 19, Format: 1, Stride: 1, Width: 8, Height: 16, Glyphs: 0x0fe7fc, Advances: fixed8},
	{Number: 20, Format: 1, Stride: 2, Width: 10, Height: 13, Glyphs: 0x0fdafc, Advances: advances20},
	{Number: 21, Format: 1, Stride: 2, Width: 13, Height: 17, Glyphs: 0x0fcd3c, Advances: advances21},
	{Number: 22, Format: 1, Stride: 2, Width: 14, Height: 20, Glyphs: 0x0fbd7c, Advances: advances22},
	{Number: 23, Format: 1, Stride: 3, Width: 17, Height: 22, Glyphs: 0x0fa17c, Advances: advances23},
	{Number: 24, Format: 1, Stride: 3, Width: 24, Height: 29, Glyphs: 0x0f7e3c, Advances: advances24},
	{Number: 25, Format: 1, Stride: 4, Width: 30, Height: 38, Glyphs: 0x0f3d1c, Advances: advances25},
	{Number: 26, Format: 2, Stride: 6, Width: 12, Height: 16, Glyphs: 0x0f201c, Advances: early26},
	{Number: 27, Format: 2, Stride: 8, Width: 16, Height: 20, Glyphs: 0x0edc1c, Advances: early27},
	{Number: 28, Format: 2, Stride: 9, Width: 18, Height: 25, Glyphs: 0x0e7f9c, Advances: early28},
	{Number: 29, Format: 2, Stride: 11, Width: 22, Height: 28, Glyphs: 0x0e01bc, Advances: early29},
	{Number: 30, Format: 2, Stride: 14, Width: 28, Height: 36, Glyphs: 0x0d2c3c, Advances: early30},
	{Number: 31, Format: 2, Stride: 18, Width: 36, Height: 49, Glyphs: 0x0bb23c, Advances: early31},
}

var ft81x = [...]Font{
	{Number: 16, Format: 1, Stride: 1, Width: 8, Height: 8, Glyphs: 0x2ff7fc, Advances: fixed8},
	{Number: 17, Format: 1, Stride: 1, Width: 8, Height: 8, Glyphs: 0x2ffbfc, Advances: fixed8},
	{Number: 18, Format: 1, Stride: 1, Width: 8, Height: 16, Glyphs: 0x2fe7fc, Advances: fixed8},
	{Number: 19, Format: 1, Stride: 1, Width: 8, Height: 16, Glyphs: 0x2feffc, Advances: fixed8},
	{Number: 20, Format: 1, Stride: 2, Width: 10, Height: 13, Glyphs: 0x2fdafc, Advances: advances20},
	{Number: 21, Format: 1, Stride: 2, Width: 13, Height: 17, Glyphs: 0x2fcd3c, Advances: advances21},
	{Number: 22, Format: 1, Stride: 2, Width: 14, Height: 20, Glyphs: 0x2fbd7c, Advances: advances22},
	{Number: 23, Format: 1, Stride: 3, Width: 17, Height: 22, Glyphs: 0x2fa17c, Advances: advances23},
	{Number: 24, Format: 1, Stride: 3, Width: 24, Height: 29, Glyphs: 0x2f7e3c, Advances: advances24},
	{Number: 25, Format: 1, Stride: 4, Width: 30, Height: 38, Glyphs: 0x2f3d1c, Advances: advances25},
	{Number: 26, Format: 2, Stride: 7, Width: 14, Height: 16, Glyphs: 0x2f181c, Advances: advances26},
	{Number: 27, Format: 2, Stride: 8, Width: 16, Height: 20, Glyphs: 0x2ed61c, Advances: advances27},
	{Number: 28, Format: 2, Stride: 9, Width: 18, Height: 25, Glyphs: 0x2e799c, Advances: advances28},
	{Number: 29, Format: 2, Stride: 11, Width: 22, Height: 28, Glyphs: 0x2dfbbc, Advances: advances29},
	{Number: 30, Format: 2, Stride: 14, Width: 28, Height: 36, Glyphs: 0x2d263c, Advances: advances30},
	{Number: 31, Format: 2, Stride: 18, Width: 36, Height: 49, Glyphs: 0x2bac3c, Advances: advances31},
	{Number: 32, Format: 2, Stride: 23, Width: 46, Height: 63, Glyphs: 0x2945fc, Advances: advances32},
	{Number: 33, Format: 2, Stride: 30, Width: 60, Height: 83, Glyphs: 0x251e1c, Advances: advances33},
	{Number: 34, Format: 2, Stride: 39, Width: 78, Height: 108, Glyphs: 0x1e1b5c, Advances: advances34},
}

var bt81x = [...]Font{
	{Number: 16, Format: 1, Stride: 1, Width: 8, Height: 8, Glyphs: 0x29f7fc, Advances: fixed8},
	{Number: 17, Format: 1, Stride: 1, Width: 8, Height: 8, Glyphs: 0x29fbfc, Advances: fixed8},
	{Number: 18, Format: 1, Stride: 1, Width: 8, Height: 16, Glyphs: 0x29e7fc, Advances: fixed8},
	{Number: 19, Format: 1, Stride: 1, Width: 8, Height: 16, Glyphs: 0x29effc, Advances: fixed8},
	{Number: 20, Format: 1, Stride: 2, Width: 10, Height: 13, Glyphs: 0x29dafc, Advances: advances20},
	{Number: 21, Format: 1, Stride: 2, Width: 13, Height: 17, Glyphs: 0x29cd3c, Advances: advances21},
	{Number: 22, Format: 1, Stride: 2, Width: 14, Height: 20, Glyphs: 0x29bd7c, Advances: advances22},
	{Number: 23, Format: 1, Stride: 3, Width: 17, Height: 22, Glyphs: 0x29a17c, Advances: advances23},
	{Number: 24, Format: 1, Stride: 3, Width: 24, Height: 29, Glyphs: 0x297e3c, Advances: advances24},
	{Number: 25, Format: 1, Stride: 4, Width: 30, Height: 38, Glyphs: 0x293d1c, Advances: advances25},
	{Number: 26, Format: 2, Stride: 7, Width: 14, Height: 16, Glyphs: 0x29181c, Advances: advances26},
	{Number: 27, Format: 2, Stride: 8, Width: 16, Height: 20, Glyphs: 0x28d61c, Advances: advances27},
	{Number: 28, Format: 2, Stride: 9, Width: 18, Height: 25, Glyphs: 0x28799c, Advances: advances28},
	{Number: 29, Format: 2, Stride: 11, Width: 22, Height: 28, Glyphs: 0x27fbbc, Advances: advances29},
	{Number: 30, Format: 2, Stride: 14, Width: 28, Height: 36, Glyphs: 0x27263c, Advances: advances30},
	{Number: 31, Format: 37815, Stride: 80, Width: 36, Height: 49, Glyphs: 0x264d30, Advances: advances31},
	{Number: 32, Format: 37815, Stride: 96, Width: 46, Height: 63, Glyphs: 0x251330, Advances: advances32},
	{Number: 33, Format: 37815, Stride: 128, Width: 60, Height: 83, Glyphs: 0x22b330, Advances: advances33},
	{Number: 34, Format: 37818, Stride: 128, Width: 78, Height: 108, Glyphs: 0x1fe330, Advances: advances34},
}

var fixed8 = [128]uint8{
	8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8,
	8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8,
	8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8,
	8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8,
}

var advances20 = [128]uint8{
	' ': 3, 3, 4, 6, 6, 9, 8, 2, 4, 4, 4, 6, 3, 4, 3, 3, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 3, 3, 6, 5, 6, 6,
	11, 7, 7, 8, 8, 7, 6, 8, 8, 3, 5, 7, 6, 9, 8, 8, 7, 8, 7, 7, 5, 8, 7, 9, 7, 7, 7, 3, 3, 3, 6, 6,
	3, 5, 6, 5, 6, 5, 4, 6, 6, 2, 2, 5, 2, 8, 6, 6, 6, 6, 4, 5, 4, 5, 6, 8, 6, 5, 5, 3, 3, 3, 7, 0,
}

var advances21 = [128]uint8{
	' ': 4, 4, 5, 8, 8, 12, 10, 3, 5, 5, 7, 9, 3, 4, 3, 4, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 3, 4, 8, 9, 8, 8,
	13, 9, 9, 10, 10, 9, 8, 11, 10, 4, 7, 9, 8, 12, 10, 11, 9, 11, 10, 9, 9, 10, 9, 13, 9, 9, 9, 4, 4, 4, 7, 8,
	5, 8, 7, 7, 8, 8, 4, 8, 8, 3, 3, 7, 3, 11, 8, 8, 8, 8, 5, 7, 4, 7, 7, 10, 7, 7, 7, 5, 3, 5, 8, 0,
}

var advances22 = [128]uint8{
	' ': 5, 5, 6, 9, 9, 14, 11, 3, 6, 6, 6, 10, 4, 5, 4, 5, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 4, 4, 10, 10, 10, 9,
	17, 11, 11, 12, 12, 11, 10, 13, 12, 4, 8, 11, 9, 13, 12, 13, 11, 13, 12, 11, 10, 12, 11, 15, 11, 11, 10, 5, 5, 5, 8, 9,
	6, 9, 9, 8, 9, 9, 5, 9, 9, 3, 4, 8, 3, 14, 9, 9, 9, 9, 5, 8, 5, 9, 8, 12, 8, 8, 8, 6, 4, 6, 10, 0,
}

var advances23 = [128]uint8{
	' ': 5, 6, 5, 10, 10, 16, 13, 3, 6, 6, 7, 10, 5, 6, 5, 5, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 5, 5, 10, 11, 10, 10,
	18, 13, 13, 14, 14, 13, 12, 15, 14, 6, 10, 13, 11, 16, 14, 15, 13, 15, 14, 13, 12, 14, 13, 18, 13, 13, 12, 5, 5, 5, 9, 11,
	4, 11, 11, 10, 11, 10, 6, 11, 10, 4, 4, 9, 4, 16, 10, 11, 11, 11, 6, 9, 6, 10, 10, 14, 10, 10, 9, 6, 5, 6, 10, 0,
}

var advances24 = [128]uint8{
	' ': 6, 6, 8, 14, 13, 22, 17, 6, 8, 8, 10, 14, 6, 8, 6, 7, 13, 13, 13, 13, 13, 13, 13, 13, 13, 13, 6, 6, 15, 15, 15, 12,
	25, 17, 17, 18, 18, 16, 14, 19, 18, 8, 13, 18, 14, 21, 18, 18, 16, 18, 17, 16, 16, 18, 17, 22, 17, 16, 15, 7, 7, 7, 12, 14,
	7, 13, 14, 12, 14, 13, 8, 14, 13, 6, 6, 12, 6, 20, 14, 13, 14, 14, 9, 12, 8, 14, 13, 18, 12, 13, 12, 8, 6, 8, 14, 0,
}

var advances25 = [128]uint8{
	' ': 9, 9, 12, 19, 18, 29, 22, 6, 11, 11, 13, 19, 9, 11, 9, 9, 18, 18, 18, 18, 18, 18, 18, 18, 18, 18, 9, 9, 19, 19, 19, 18,
	34, 22, 22, 24, 24, 22, 20, 25, 24, 9, 16, 22, 18, 27, 24, 25, 22, 26, 24, 22, 20, 24, 22, 31, 22, 22, 20, 9, 9, 9, 16, 18,
	11, 18, 18, 16, 18, 18, 9, 18, 18, 7, 7, 16, 7, 27, 18, 18, 18, 18, 11, 16, 9, 18, 16, 23, 16, 16, 16, 11, 9, 11, 19, 0,
}

var early26 = [128]uint8{
	' ': 3, 4, 5, 9, 8, 10, 9, 3, 5, 5, 6, 8, 3, 6, 4, 6, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 4, 4, 7, 8, 7, 7,
	13, 9, 9, 9, 9, 8, 8, 9, 10, 4, 8, 9, 8, 12, 10, 10, 9, 10, 9, 9, 9, 9, 9, 12, 9, 9, 8, 4, 6, 4, 6, 7,
	4, 8, 8, 7, 8, 7, 5, 8, 8, 4, 4, 8, 4, 12, 8, 8, 8, 8, 5, 7, 5, 8, 7, 11, 7, 7, 7, 5, 3, 5, 10, 3,
}

var early27 = [128]uint8{
	' ': 4, 4, 6, 11, 10, 12, 11, 4, 6, 6, 7, 10, 4, 8, 5, 7, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 4, 4, 9, 10, 9, 8,
	15, 11, 11, 11, 12, 9, 9, 12, 12, 5, 9, 11, 9, 15, 12, 12, 11, 12, 11, 10, 10, 12, 11, 15, 11, 11, 10, 5, 7, 5, 7, 8,
	5, 9, 10, 9, 10, 9, 6, 10, 10, 4, 4, 9, 4, 15, 10, 10, 10, 10, 6, 9, 6, 10, 9, 13, 9, 9, 9, 6, 4, 6, 12, 4,
}

var early28 = [128]uint8{
	' ': 5, 6, 8, 13, 12, 15, 13, 5, 7, 7, 9, 12, 5, 9, 6, 9, 12, 12, 12, 12, 12, 12, 12, 12, 12, 12, 5, 5, 11, 12, 11, 10,
	19, 13, 13, 13, 14, 12, 12, 14, 15, 6, 12, 14, 12, 18, 15, 14, 13, 15, 13, 13, 13, 14, 14, 18, 13, 13, 13, 6, 9, 6, 9, 10,
	7, 12, 12, 11, 12, 11, 8, 12, 12, 5, 5, 11, 5, 18, 12, 12, 12, 12, 7, 11, 7, 12, 11, 16, 11, 11, 11, 7, 5, 7, 14, 5,
}

var early29 = [128]uint8{
	' ': 6, 6, 9, 15, 14, 18, 15, 5, 8, 8, 10, 14, 5, 11, 6, 10, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 6, 6, 12, 14, 13, 11,
	21, 15, 15, 15, 16, 13, 13, 16, 17, 7, 13, 15, 13, 21, 17, 16, 15, 17, 15, 15, 14, 16, 15, 21, 15, 15, 14, 7, 10, 6, 10, 11,
	8, 13, 14, 13, 14, 13, 9, 14, 14, 6, 6, 13, 6, 21, 14, 14, 14, 14, 8, 13, 8, 14, 12, 18, 12, 12, 12, 8, 6, 8, 16, 6,
}

var early30 = [128]uint8{
	' ': 8, 8, 11, 19, 18, 23, 19, 7, 11, 10, 13, 18, 7, 14, 8, 13, 17, 17, 17, 17, 17, 17, 17, 17, 17, 17, 8, 8, 16, 17, 16, 15,
	28, 20, 20, 20, 21, 17, 17, 21, 22, 9, 17, 20, 17, 27, 22, 21, 20, 22, 20, 19, 19, 21, 20, 27, 20, 20, 19, 8, 13, 8, 13, 15,
	10, 17, 18, 16, 18, 16, 11, 18, 18, 8, 8, 16, 8, 27, 18, 18, 18, 18, 11, 16, 10, 18, 16, 23, 16, 16, 16, 11, 8, 11, 21, 8,
}

var early31 = [128]uint8{
	' ': 10, 11, 15, 26, 24, 31, 26, 9, 14, 14, 18, 24, 9, 19, 11, 17, 24, 24, 24, 24, 24, 24, 24, 24, 24, 24, 11, 11, 21, 24, 22, 20,
	38, 27, 27, 27, 28, 23, 23, 28, 30, 12, 23, 27, 23, 36, 30, 29, 27, 29, 27, 26, 25, 28, 27, 36, 27, 27, 25, 11, 18, 11, 18, 20,
	13, 23, 24, 22, 24, 22, 15, 24, 24, 11, 11, 22, 11, 37, 24, 24, 24, 24, 15, 22, 13, 24, 21, 32, 21, 21, 21, 14, 10, 14, 29, 10,
}

var advances26 = [128]uint8{
	' ': 3, 3, 5, 10, 8, 11, 9, 3, 5, 5, 7, 9, 3, 6, 3, 6, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 3, 3, 8, 8, 8, 7,
	13, 9, 9, 9, 9, 7, 7, 9, 9, 4, 8, 9, 7, 11, 9, 10, 9, 10, 9, 9, 10, 9, 9, 12, 9, 9, 9, 4, 6, 4, 6, 8,
	4, 8, 8, 8, 8, 8, 6, 8, 8, 3, 3, 7, 3, 11, 8, 8, 8, 8, 5, 7, 6, 8, 7, 11, 7, 7, 8, 5, 3, 5, 10, 3,
}

var advances27 = [128]uint8{
	' ': 4, 4, 6, 11, 10, 13, 11, 4, 6, 6, 8, 10, 4, 7, 4, 7, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 4, 4, 9, 9, 9, 9,
	15, 11, 10, 11, 11, 9, 9, 11, 11, 5, 9, 11, 9, 14, 11, 12, 10, 12, 11, 11, 12, 11, 11, 15, 11, 10, 11, 5, 7, 5, 7, 10,
	5, 9, 9, 9, 10, 9, 7, 10, 9, 4, 4, 9, 4, 15, 9, 10, 9, 10, 6, 9, 7, 9, 9, 13, 9, 9, 9, 6, 4, 6, 11, 4,
}

var advances28 = [128]uint8{
	' ': 5, 6, 7, 14, 11, 16, 14, 4, 7, 8, 10, 12, 4, 10, 6, 9, 12, 12, 12, 12, 12, 12, 12, 12, 12, 12, 6, 6, 11, 13, 11, 10,
	19, 13, 14, 13, 14, 12, 12, 14, 15, 6, 12, 14, 12, 19, 15, 14, 14, 14, 13, 12, 14, 13, 14, 18, 13, 14, 13, 6, 9, 7, 9, 11,
	7, 11, 11, 11, 12, 11, 8, 11, 11, 6, 6, 11, 6, 18, 11, 12, 11, 12, 7, 11, 8, 12, 11, 16, 11, 11, 11, 8, 5, 7, 14, 5,
}

var advances29 = [128]uint8{
	' ': 6, 6, 8, 15, 15, 17, 15, 5, 9, 8, 11, 14, 5, 11, 7, 10, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 6, 6, 12, 14, 13, 12,
	21, 15, 15, 15, 17, 13, 13, 16, 17, 7, 13, 16, 13, 21, 17, 16, 15, 17, 15, 14, 15, 17, 15, 21, 15, 15, 14, 7, 10, 7, 10, 13,
	8, 13, 14, 12, 14, 12, 10, 14, 14, 6, 6, 13, 6, 21, 14, 13, 14, 13, 9, 12, 9, 14, 12, 18, 12, 12, 12, 8, 6, 9, 15, 6,
}

var advances30 = [128]uint8{
	' ': 8, 9, 12, 19, 18, 23, 19, 7, 11, 10, 14, 17, 7, 15, 8, 13, 17, 17, 17, 17, 17, 17, 17, 17, 17, 17, 7, 8, 16, 18, 16, 15,
	28, 20, 19, 20, 22, 16, 17, 22, 23, 9, 17, 19, 17, 26, 23, 22, 19, 22, 19, 20, 19, 21, 20, 27, 20, 19, 18, 9, 13, 9, 13, 16,
	10, 17, 17, 16, 17, 16, 12, 18, 17, 7, 8, 16, 7, 27, 17, 17, 17, 17, 11, 17, 11, 17, 16, 23, 16, 16, 15, 11, 7, 10, 21, 8,
}

var advances31 = [128]uint8{
	' ': 10, 11, 15, 26, 25, 31, 26, 10, 15, 14, 18, 24, 9, 18, 11, 17, 24, 24, 24, 24, 24, 24, 24, 24, 24, 24, 10, 10, 21, 23, 22, 20,
	37, 27, 27, 26, 28, 23, 22, 28, 29, 12, 23, 26, 22, 35, 29, 28, 26, 29, 27, 26, 26, 28, 27, 36, 27, 26, 25, 12, 18, 12, 18, 21,
	13, 23, 24, 22, 24, 22, 15, 24, 24, 10, 11, 22, 10, 36, 24, 24, 24, 24, 15, 22, 14, 24, 21, 32, 21, 21, 22, 15, 10, 15, 29, 10,
}

var advances32 = [128]uint8{
	' ': 13, 15, 19, 33, 31, 40, 34, 11, 18, 18, 24, 30, 12, 24, 14, 22, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 13, 14, 28, 30, 29, 26,
	49, 34, 34, 34, 36, 29, 29, 37, 37, 15, 30, 34, 29, 46, 37, 37, 34, 38, 33, 33, 32, 37, 34, 46, 34, 34, 32, 15, 22, 15, 23, 26,
	17, 30, 31, 28, 31, 29, 19, 31, 31, 13, 14, 28, 13, 47, 31, 31, 31, 31, 19, 29, 17, 31, 27, 41, 27, 27, 27, 18, 14, 18, 36, 13,
}

var advances33 = [128]uint8{
	' ': 18, 19, 25, 44, 41, 52, 44, 15, 24, 24, 31, 41, 16, 32, 19, 29, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 18, 18, 36, 40, 37, 34,
	63, 45, 45, 45, 48, 39, 39, 48, 50, 20, 40, 45, 39, 62, 50, 49, 45, 50, 45, 43, 42, 48, 45, 61, 45, 45, 42, 19, 29, 19, 30, 34,
	22, 39, 40, 37, 40, 37, 25, 41, 41, 18, 18, 36, 18, 63, 41, 40, 40, 40, 25, 38, 23, 41, 36, 54, 36, 36, 36, 24, 18, 24, 47, 18,
}

var advances34 = [128]uint8{
	' ': 23, 25, 33, 57, 54, 68, 57, 20, 31, 31, 40, 52, 20, 41, 24, 38, 52, 52, 52, 52, 52, 52, 52, 52, 52, 52, 23, 23, 46, 52, 48, 44,
	82, 58, 58, 58, 63, 50, 50, 62, 65, 26, 50, 58, 51, 79, 65, 63, 58, 64, 58, 56, 56, 62, 58, 79, 58, 58, 55, 25, 38, 25, 38, 43,
	29, 50, 52, 48, 52, 48, 31, 52, 52, 23, 23, 47, 23, 80, 52, 52, 51, 52, 32, 48, 29, 52, 46, 70, 46, 46, 46, 31, 23, 31, 63, 23,
}
