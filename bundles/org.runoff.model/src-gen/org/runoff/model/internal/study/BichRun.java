/**
 */
package org.runoff.model.internal.study;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Bich Run</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Each method's reserve and prediction error, from the same images.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.BichRun#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRun#getRepetitions <em>Repetitions</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRun#getAttempts <em>Attempts</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRun#getRunOffPeriods <em>Run Off Periods</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRun#getRanking <em>Ranking</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRun#getSimilarity <em>Similarity</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRun#getMethods <em>Methods</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRun#getComparisons <em>Comparisons</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getBichRun()
 * @generated
 */
public class BichRun extends Run
{
	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final long SEED_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected long seed = SEED_EDEFAULT;

	/**
	 * The default value of the '{@link #getRepetitions() <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepetitions()
	 * @generated
	 * @ordered
	 */
	protected static final int REPETITIONS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getRepetitions() <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepetitions()
	 * @generated
	 * @ordered
	 */
	protected int repetitions = REPETITIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #getAttempts() <em>Attempts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAttempts()
	 * @generated
	 * @ordered
	 */
	protected static final long ATTEMPTS_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getAttempts() <em>Attempts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAttempts()
	 * @generated
	 * @ordered
	 */
	protected long attempts = ATTEMPTS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRunOffPeriods() <em>Run Off Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunOffPeriods()
	 * @generated
	 * @ordered
	 */
	protected static final Integer RUN_OFF_PERIODS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRunOffPeriods() <em>Run Off Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunOffPeriods()
	 * @generated
	 * @ordered
	 */
	protected Integer runOffPeriods = RUN_OFF_PERIODS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRanking() <em>Ranking</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRanking()
	 * @generated
	 * @ordered
	 */
	protected static final String RANKING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRanking() <em>Ranking</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRanking()
	 * @generated
	 * @ordered
	 */
	protected String ranking = RANKING_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSimilarity() <em>Similarity</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSimilarity()
	 * @generated
	 * @ordered
	 */
	protected Similarity similarity;

	/**
	 * The cached value of the '{@link #getMethods() <em>Methods</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethods()
	 * @generated
	 * @ordered
	 */
	protected EList<MethodBich> methods;

	/**
	 * The cached value of the '{@link #getComparisons() <em>Comparisons</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getComparisons()
	 * @generated
	 * @ordered
	 */
	protected EList<Comparison> comparisons;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BichRun()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.BICH_RUN;
	}

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(long)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRun_Seed()
	 * @generated
	 */
	public long getSeed()
	{
		return seed;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRun#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSeed the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	public void setSeed(long newSeed)
	{
		long oldSeed = seed;
		seed = newSeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_RUN__SEED, oldSeed, seed));
	}

	/**
	 * Returns the value of the '<em><b>Repetitions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of images used, B.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Repetitions</em>' attribute.
	 * @see #setRepetitions(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRun_Repetitions()
	 * @generated
	 */
	public int getRepetitions()
	{
		return repetitions;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRun#getRepetitions <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRepetitions the new value of the '<em>Repetitions</em>' attribute.
	 * @see #getRepetitions()
	 * @generated
	 */
	public void setRepetitions(int newRepetitions)
	{
		int oldRepetitions = repetitions;
		repetitions = newRepetitions;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_RUN__REPETITIONS, oldRepetitions, repetitions));
	}

	/**
	 * Returns the value of the '<em><b>Attempts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of images drawn, including those outside the subset.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Attempts</em>' attribute.
	 * @see #setAttempts(long)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRun_Attempts()
	 * @generated
	 */
	public long getAttempts()
	{
		return attempts;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRun#getAttempts <em>Attempts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAttempts the new value of the '<em>Attempts</em>' attribute.
	 * @see #getAttempts()
	 * @generated
	 */
	public void setAttempts(long newAttempts)
	{
		long oldAttempts = attempts;
		attempts = newAttempts;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_RUN__ATTEMPTS, oldAttempts, attempts));
	}

	/**
	 * Returns the value of the '<em><b>Run Off Periods</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The periods that the run-off results look ahead.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Run Off Periods</em>' attribute.
	 * @see #setRunOffPeriods(Integer)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRun_RunOffPeriods()
	 * @generated
	 */
	public Integer getRunOffPeriods()
	{
		return runOffPeriods;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRun#getRunOffPeriods <em>Run Off Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRunOffPeriods the new value of the '<em>Run Off Periods</em>' attribute.
	 * @see #getRunOffPeriods()
	 * @generated
	 */
	public void setRunOffPeriods(Integer newRunOffPeriods)
	{
		Integer oldRunOffPeriods = runOffPeriods;
		runOffPeriods = newRunOffPeriods;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_RUN__RUN_OFF_PERIODS, oldRunOffPeriods, runOffPeriods));
	}

	/**
	 * Returns the value of the '<em><b>Ranking</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The methods from best to worst, in words.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ranking</em>' attribute.
	 * @see #setRanking(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRun_Ranking()
	 * @generated
	 */
	public String getRanking()
	{
		return ranking;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRun#getRanking <em>Ranking</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRanking the new value of the '<em>Ranking</em>' attribute.
	 * @see #getRanking()
	 * @generated
	 */
	public void setRanking(String newRanking)
	{
		String oldRanking = ranking;
		ranking = newRanking;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_RUN__RANKING, oldRanking, ranking));
	}

	/**
	 * Returns the value of the '<em><b>Similarity</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Similarity</em>' containment reference.
	 * @see #setSimilarity(Similarity)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRun_Similarity()
	 * @generated
	 */
	public Similarity getSimilarity()
	{
		return similarity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSimilarity(Similarity newSimilarity, NotificationChain msgs)
	{
		Similarity oldSimilarity = similarity;
		similarity = newSimilarity;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_RUN__SIMILARITY, oldSimilarity, newSimilarity);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRun#getSimilarity <em>Similarity</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSimilarity the new value of the '<em>Similarity</em>' containment reference.
	 * @see #getSimilarity()
	 * @generated
	 */
	public void setSimilarity(Similarity newSimilarity)
	{
		if (newSimilarity != similarity)
		{
			NotificationChain msgs = null;
			if (similarity != null)
				msgs = similarity.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.BICH_RUN__SIMILARITY, null, msgs);
			if (newSimilarity != null)
				msgs = newSimilarity.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.BICH_RUN__SIMILARITY, null, msgs);
			msgs = basicSetSimilarity(newSimilarity, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_RUN__SIMILARITY, newSimilarity, newSimilarity));
	}

	/**
	 * Returns the value of the '<em><b>Methods</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.MethodBich}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Methods</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRun_Methods()
	 * @generated
	 */
	public EList<MethodBich> getMethods()
	{
		if (methods == null)
		{
			methods = new EObjectContainmentEList<MethodBich>(MethodBich.class, this, StudyPackage.BICH_RUN__METHODS);
		}
		return methods;
	}

	/**
	 * Returns the value of the '<em><b>Comparisons</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.Comparison}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Comparisons</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRun_Comparisons()
	 * @generated
	 */
	public EList<Comparison> getComparisons()
	{
		if (comparisons == null)
		{
			comparisons = new EObjectContainmentEList<Comparison>(Comparison.class, this, StudyPackage.BICH_RUN__COMPARISONS);
		}
		return comparisons;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case StudyPackage.BICH_RUN__SIMILARITY:
				return basicSetSimilarity(null, msgs);
			case StudyPackage.BICH_RUN__METHODS:
				return ((InternalEList<?>)getMethods()).basicRemove(otherEnd, msgs);
			case StudyPackage.BICH_RUN__COMPARISONS:
				return ((InternalEList<?>)getComparisons()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.BICH_RUN__SEED:
				return getSeed();
			case StudyPackage.BICH_RUN__REPETITIONS:
				return getRepetitions();
			case StudyPackage.BICH_RUN__ATTEMPTS:
				return getAttempts();
			case StudyPackage.BICH_RUN__RUN_OFF_PERIODS:
				return getRunOffPeriods();
			case StudyPackage.BICH_RUN__RANKING:
				return getRanking();
			case StudyPackage.BICH_RUN__SIMILARITY:
				return getSimilarity();
			case StudyPackage.BICH_RUN__METHODS:
				return getMethods();
			case StudyPackage.BICH_RUN__COMPARISONS:
				return getComparisons();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.BICH_RUN__SEED:
				setSeed((Long)newValue);
				return;
			case StudyPackage.BICH_RUN__REPETITIONS:
				setRepetitions((Integer)newValue);
				return;
			case StudyPackage.BICH_RUN__ATTEMPTS:
				setAttempts((Long)newValue);
				return;
			case StudyPackage.BICH_RUN__RUN_OFF_PERIODS:
				setRunOffPeriods((Integer)newValue);
				return;
			case StudyPackage.BICH_RUN__RANKING:
				setRanking((String)newValue);
				return;
			case StudyPackage.BICH_RUN__SIMILARITY:
				setSimilarity((Similarity)newValue);
				return;
			case StudyPackage.BICH_RUN__METHODS:
				getMethods().clear();
				getMethods().addAll((Collection<? extends MethodBich>)newValue);
				return;
			case StudyPackage.BICH_RUN__COMPARISONS:
				getComparisons().clear();
				getComparisons().addAll((Collection<? extends Comparison>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.BICH_RUN__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case StudyPackage.BICH_RUN__REPETITIONS:
				setRepetitions(REPETITIONS_EDEFAULT);
				return;
			case StudyPackage.BICH_RUN__ATTEMPTS:
				setAttempts(ATTEMPTS_EDEFAULT);
				return;
			case StudyPackage.BICH_RUN__RUN_OFF_PERIODS:
				setRunOffPeriods(RUN_OFF_PERIODS_EDEFAULT);
				return;
			case StudyPackage.BICH_RUN__RANKING:
				setRanking(RANKING_EDEFAULT);
				return;
			case StudyPackage.BICH_RUN__SIMILARITY:
				setSimilarity((Similarity)null);
				return;
			case StudyPackage.BICH_RUN__METHODS:
				getMethods().clear();
				return;
			case StudyPackage.BICH_RUN__COMPARISONS:
				getComparisons().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.BICH_RUN__SEED:
				return seed != SEED_EDEFAULT;
			case StudyPackage.BICH_RUN__REPETITIONS:
				return repetitions != REPETITIONS_EDEFAULT;
			case StudyPackage.BICH_RUN__ATTEMPTS:
				return attempts != ATTEMPTS_EDEFAULT;
			case StudyPackage.BICH_RUN__RUN_OFF_PERIODS:
				return RUN_OFF_PERIODS_EDEFAULT == null ? runOffPeriods != null : !RUN_OFF_PERIODS_EDEFAULT.equals(runOffPeriods);
			case StudyPackage.BICH_RUN__RANKING:
				return RANKING_EDEFAULT == null ? ranking != null : !RANKING_EDEFAULT.equals(ranking);
			case StudyPackage.BICH_RUN__SIMILARITY:
				return similarity != null;
			case StudyPackage.BICH_RUN__METHODS:
				return methods != null && !methods.isEmpty();
			case StudyPackage.BICH_RUN__COMPARISONS:
				return comparisons != null && !comparisons.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (seed: ");
		result.append(seed);
		result.append(", repetitions: ");
		result.append(repetitions);
		result.append(", attempts: ");
		result.append(attempts);
		result.append(", runOffPeriods: ");
		result.append(runOffPeriods);
		result.append(", ranking: ");
		result.append(ranking);
		result.append(')');
		return result.toString();
	}

} // BichRun
