export interface Entry {
  term: string;
  /** With symbols between dollar signs. */
  meaning: string;
  /** A pattern for the ways in which a text writes it, if there are others than the term and its plural. */
  forms?: string;
}

/** In alphabetical order. */
export const GLOSSARY: Entry[] = [
  {
    term: 'Active block',
    meaning: 'The rows and columns on which sweeps are still working.',
    forms: 'active (?:block|rows)',
  },
  { term: 'Backward error', meaning: 'How much the input must change for the computed answer to be exact.' },
  {
    term: 'Balancing',
    meaning: 'Scaling rows and columns to like sizes, by a similarity that makes no rounding errors.',
    forms: 'balanc(?:e[sd]?|ing)',
  },
  {
    term: 'Bulge',
    meaning: 'An entry that breaks the form for a moment, and is then chased off the bottom of the matrix.',
  },
  {
    term: 'Chain',
    meaning:
      'A product of rotations, each one row below the one before (descending), or each one row above it (ascending).',
  },
  {
    term: 'Companion matrix',
    meaning: 'A matrix, made of a polynomial’s coefficients, whose eigenvalues are its roots.',
  },
  {
    term: 'Condition number',
    meaning: 'How many times a tiny change of the matrix can be magnified in an eigenvalue.',
  },
  { term: 'Conjugate transpose', meaning: '$Q$ᴴ, which is $Q$ mirrored in its diagonal, with every i changed to −i.' },
  {
    term: 'Coupling',
    meaning: 'The entry or sine that ties the rows above it to those below. At zero the matrix splits there.',
  },
  {
    term: 'Deflation',
    meaning: 'Setting a negligible entry or sine to zero, which splits the problem in two.',
    forms: 'deflat(?:ions?|e[sd]?)',
  },
  {
    term: 'Diamond of misfits',
    meaning: 'The $p$² misfits that a step on $p$ chains chases together. They are drawn in orange.',
    forms: 'diamond of misfits',
  },
  {
    term: 'Equivalence',
    meaning: 'The change from $A$ and $B$ to $Q$ᴴ$AZ$ and $Q$ᴴ$BZ$, which keeps the eigenvalues of a pencil.',
  },
  { term: 'Exceptional shift', meaning: 'An arbitrary shift, tried when several sweeps have brought no deflation.' },
  { term: 'Fallback', meaning: 'A sweep of another kind, taken when the usual one would make no progress.' },
  {
    term: 'Fusion',
    meaning: 'Multiplying two adjacent rotations on the same rows into one.',
    forms: 'fus(?:ions?|e[sd]?)',
  },
  {
    term: 'Generators',
    meaning: 'Vectors that give the entries of a low-rank part: entry ($i$, $j$) is $u$($i$) times $w$($j$).',
    forms: 'generators?',
  },
  {
    term: 'Givens-vector form',
    meaning: 'A semiseparable matrix stored as $n$ − 1 rotations and $n$ numbers.',
    forms: 'Givens-vector',
  },
  {
    term: 'Givens-weight form',
    meaning:
      'A matrix with low-rank blocks, stored as rotations and the few entries, or weights, that they spread out.',
    forms: 'Givens-weight',
  },
  { term: 'Hermitian', meaning: 'Equal to its own conjugate transpose. A real Hermitian matrix is symmetric.' },
  {
    term: 'Hessenberg',
    meaning: 'Zero below the subdiagonal, which is the line of entries just under the diagonal.',
    forms: 'Hessenberg(?!-like)',
  },
  {
    term: 'Hessenberg-like',
    meaning:
      'Of rank at most one in every block on and below the diagonal. A {$p$}-Hessenberg-like matrix has the semiseparability rank $p$.',
  },
  {
    term: 'Householder reflector',
    meaning: 'A unitary matrix that acts as a mirror. One of them can clear a whole column below a chosen row.',
    forms: '(?:Householder )?reflectors?',
  },
  { term: 'Identity', meaning: 'The matrix $I$, with ones on its diagonal and zeros elsewhere. It changes nothing.' },
  {
    term: 'Implicit Q theorem',
    meaning:
      'If $Q$ is unitary and $Q$ᴴ$AQ$ is Hessenberg with no zero on its subdiagonal, the first column of $Q$ fixes the others up to phases.',
  },
  { term: 'Leg', meaning: 'One of the two halves of a pattern of rotations that has the shape ∧ or ∨.' },
  { term: 'Misfit', meaning: 'A rotation that has no place in the stored form, and is chased until it fuses.' },
  {
    term: 'Norm',
    meaning:
      'The size ‖$A$‖ of a matrix: the most by which it lengthens a vector, or the root of the sum of its squared entries.',
  },
  {
    term: 'Normal',
    meaning: 'Having perpendicular eigenvectors, so that no eigenvalue moves by more than the matrix is changed.',
    forms: '(?:non-)?normal(?:ity)?',
  },
  {
    term: 'Passenger',
    meaning: 'A rotation, drawn in blue, that travels with the diamond but never becomes a similarity.',
  },
  {
    term: 'Passing through',
    meaning: 'Moving a rotation to the other side of a triangle: $GR$ = $R$′$G$′. Both change.',
    forms: 'pass(?:es|ed|ing)?(?: it| the misfit)?[ -]through',
  },
  {
    term: 'Pencil',
    meaning: 'Two matrices, written $A$ − $λB$. Its eigenvalues are the $λ$ for which that matrix is singular.',
  },
  { term: 'Phase', meaning: 'A complex number of modulus one. A diagonal matrix of phases is unitary.' },
  {
    term: 'Pole',
    meaning:
      'The $κ$ of a step driven by ($λ$ − $μ$)/($λ$ − $κ$). Eigenvalues near it move up. In a pencil, it is the ratio of two subdiagonal entries.',
  },
  {
    term: 'Pseudospectrum',
    meaning: 'All the points that a change of the matrix, up to a given size, can make an eigenvalue.',
    forms: 'pseudospectr(?:um|a)',
  },
  { term: 'QH step', meaning: 'A step like QR, with a Hessenberg-like factor in place of the triangle.' },
  { term: 'QR factorization', meaning: 'Writing a matrix as $QR$, with $Q$ unitary and $R$ upper triangular.' },
  { term: 'QR step', meaning: 'Factoring $A$ − $μI$ = $QR$, and going on with $Q$⁻¹$AQ$.' },
  { term: 'QZ step', meaning: 'The QR step on $AB$⁻¹, done on $A$ and $B$ without inverting $B$.' },
  { term: 'Rank', meaning: 'The least number of rows from which all rows can be built by scaling and adding.' },
  { term: 'Rayleigh shift', meaning: 'The last diagonal entry of the active block, taken as the shift.' },
  { term: 'Ritz value', meaning: 'An estimate of an eigenvalue, made from the action of the matrix on a few vectors.' },
  {
    term: 'Rotation',
    meaning: 'A unitary matrix that mixes two neighbouring rows by $c$ and $s$, with |$c$|² + |$s$|² = 1.',
  },
  { term: 'Rounding error', meaning: 'What is lost because a computer keeps only about 16 digits of a number.' },
  {
    term: 'Semiseparability rank',
    meaning:
      'The least $p$ for which all lower left blocks, up to $p$ − 1 entries above the diagonal, have rank $p$ at most.',
  },
  { term: 'Semiseparable', meaning: 'Of rank at most one in every block within the lower, or the upper, triangle.' },
  { term: 'Shift', meaning: 'A guess $μ$ at an eigenvalue. Eigenvalues near it move to the bottom.' },
  {
    term: 'Similarity',
    meaning: 'The change from $A$ to $P$⁻¹$AP$, which keeps the eigenvalues.',
    forms: 'similarit(?:y|ies)',
  },
  {
    term: 'Sine',
    meaning: 'The $s$ of a rotation, which says how much it mixes its two rows. At zero it leaves them apart.',
  },
  { term: 'Stall', meaning: 'Sweep after sweep that comes no nearer to a deflation.', forms: 'stall(?:s|ed)?' },
  { term: 'Strip', meaning: 'A stored vector, which is drawn as a column beside the matrix.' },
  { term: 'Subdiagonal', meaning: 'The line of entries just under the diagonal.' },
  {
    term: 'Sweep',
    meaning: 'One whole step of the iteration: a bulge or misfit is made, and chased through the active block.',
  },
  { term: 'Tridiagonal', meaning: 'Zero except on the diagonal and the two lines of entries beside it.' },
  {
    term: 'Turnover',
    meaning: 'Rewriting three rotations that stand high, low, high as three that stand low, high, low, or back.',
    forms: 'turnovers?|turn(?:s|ed)?(?: it| them| the misfit)? over',
  },
  { term: 'Unitary', meaning: 'Keeping the length of every vector, so that errors are not magnified: $Q$ᴴ$Q$ = $I$.' },
  {
    term: 'Wilkinson shift',
    meaning: 'The eigenvalue of the bottom right 2 × 2 block that is nearer the last diagonal entry.',
  },
];
