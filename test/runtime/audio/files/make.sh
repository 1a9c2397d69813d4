#!/bin/sh
# Makes the compressed files that the sound tests read, with ffmpeg. The tests themselves do not need it.
cd "$(dirname "$0")" || exit
encode() {
  signal=$1
  shift
  ffmpeg -v error -y -f lavfi -i "aevalsrc=$signal" -fflags +bitexact "$@"
}

# 440 Hz on the left and 660 Hz on the right, at half scale.
PAIR='0.5*sin(2*PI*440*t)|0.5*sin(2*PI*660*t)'
encode "$PAIR:s=44100:d=0.5" pair.ogg
encode "$PAIR:s=44100:d=0.5" -q:a 4 pair.mp3
encode "$PAIR:s=8000:d=0.5" -sample_fmt s16 pair.flac
encode "$PAIR:s=8000:d=0.1" -sample_fmt s32 pair-24-bit.flac
encode "$PAIR:s=22050:d=0.5" -output_ts_offset 7 -page_duration 100000 pair-late-start.ogg
encode "$PAIR:s=22050:d=0.5" -write_xing 0 -id3v2_version 0 pair-bare.mp3
encode "$PAIR:s=48000:d=0.05" pair.opus
encode "$PAIR:s=48000:d=0.1" -b:a 64k pair.mp2

# Long enough to be streamed. Second n is a tone of 300 + 20 n Hz, so a pitch tells the offset.
STEPS='0.5*sin(2*PI*(300+20*floor(t))*t)'
encode "$STEPS:s=22050:d=21" steps.ogg
encode "$STEPS:s=16000:d=21" -b:a 16k steps.mp3
encode "$STEPS:s=8000:d=21" -sample_fmt s16 -compression_level 12 steps.flac
