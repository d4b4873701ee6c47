structure BoolVector : MONO_VECTOR
  where type elem = bool

structure BoolVectorSlice : MONO_VECTOR_SLICE
  where type elem = bool
  where type vector = BoolVector.vector

structure BoolArray : MONO_ARRAY
  where type elem = bool
  where type vector = BoolVector.vector

structure BoolArraySlice : MONO_ARRAY_SLICE
  where type elem = bool
  where type vector = BoolVector.vector
  where type vector_slice = BoolVectorSlice.slice
  where type array = BoolArray.array

structure BoolArray2 : MONO_ARRAY2
  where type elem = bool
  where type vector = BoolVector.vector
